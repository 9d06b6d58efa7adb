"""Seeded yards with candidate walls, and their verdicts by the rating itself."""

import itertools

import numpy as np
from shapely.geometry import LineString, Point, box

from noiseplanner.processing.acoustics.bands import single_band_power
from noiseplanner.processing.acoustics.optimisation.demands import plant_demands
from noiseplanner.processing.acoustics.optimisation.walls.segments import Segments, cut
from noiseplanner.processing.acoustics.optimisation.walls.trials import Noise, Trials
from noiseplanner.processing.acoustics.propagation import Propagator
from noiseplanner.processing.acoustics.rating.area_types import DayNight
from noiseplanner.processing.acoustics.rating.assessment import assess
from noiseplanner.processing.acoustics.rating.options import RatingOptions, ReceiverFacts
from noiseplanner.processing.acoustics.rating.verdicts import PASSING
from noiseplanner.processing.acoustics.scene import Building, Operation, Scene, Source, Wall
from noiseplanner.processing.acoustics.settings import Settings


class Yard:
    """Sources south of a candidate line, and receivers north of it whose limits ask for about `needed` dB."""

    def __init__(self, seed, count=3, steps=2, sources=2, receivers=2, needed=3, largest_step=None):
        random, width, self.step = np.random.default_rng(seed), 8.0 * count, 4.0 / steps
        self.sources = [
            Source(
                Point(random.uniform(0.2, 0.8) * width, random.uniform(-9, -3)),
                single_band_power(random.uniform(85, 90)),
                random.uniform(0.5, 1.5),
                False,
                operation=Operation(lw_max=random.uniform(95, 110)),
                name=f"S{number}",
            )
            for number in range(sources)
        ]
        self.points = random.uniform((0, 15, 1.5), (width, 40, 5), (receivers, 3))
        self.buildings = [Building(box(0, -30, width, -20), 6.0, np.full(8, 0.2))]
        self.shapes = cut(LineString([(0, 0), (width, 0)]), 8)
        self.segments = Segments(
            self.shapes, [0] * count, [4] * count, self.step, largest_step, random.uniform(1, 3, count)
        )
        self.facts = [ReceiverFacts("MI")] * receivers
        bare = self.rated(self.segments.none)
        self.facts = [
            ReceiverFacts("MI", DayNight(60, round(bare.loads(r)[1].level - needed))) for r in range(receivers)
        ]

    def walls(self, design):
        tops = [
            LineString([(x, y, n * self.step) for x, y in shape.coords]) for shape, n in zip(self.shapes, design) if n
        ]
        return [Wall(top, np.full(8, 0.2)) for top in tops]

    def rated(self, design, sources=None):
        sources = sources or self.sources
        immission = Propagator(Scene(sources, self.buildings, self.walls(design)), Settings()).immission(self.points)
        return assess(immission, [source.operation for source in sources], self.facts, RatingOptions())

    def passes(self, design, sources=None):
        rated = self.rated(design, sources)
        return all(rated.receiver_values(r)["verdict"] in PASSING for r in range(len(self.points)))

    def designs(self):
        return [np.array(each) for each in itertools.product(*(range(most + 1) for most in self.segments.most))]

    def trials(self):
        noise = Noise(Scene(self.sources, self.buildings), Settings(), self.walls(self.segments.most))
        return Trials([noise], self.segments, self.points)

    def demands(self):
        return plant_demands([self.rated(self.segments.none)])
