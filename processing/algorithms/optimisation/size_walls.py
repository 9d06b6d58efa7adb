"""The least wall with which the receivers pass."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString, QgsProcessingParameterFileDestination

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.optimisation.walls.remaining import Remaining, remaining
from ...acoustics.optimisation.walls.sizing import Sizing, WallSizer
from ...acoustics.optimisation.walls.trials import Trials
from ...layers.optimisation.remaining import remaining_rows, remaining_texts
from ...layers.optimisation.schemas import CURVE_FIELDS, REMAINING_FIELDS, SEGMENT_FIELDS
from ...layers.optimisation.styles import style_sized_walls
from ...layers.schema import Geometry
from ...layers.sinks import Row
from ...layers.styles.site import style_plain_receivers
from ...reports.wall_curve import curve_image
from ..base import Group, NoiseAlgorithm
from ..parameters.rated_levels import add_level_parameters
from ..parameters.traffic import TRAFFIC_SCHEMAS, add_traffic_rules
from ..run import Run
from ._problem import Problem, Reading, add_search_parameters

PLANT_NOISE, TRAFFIC_NOISE = 1, 2
_PLANT_LAYERS = ("POINT_SOURCES", "LINE_SOURCES", "AREA_SOURCES")
_TRAFFIC_LAYERS = ("ROADS", "PUBLIC_CAR_PARKS", "RAILWAYS")
_ATTEMPTS = 4


class SizeWalls(NoiseAlgorithm):
    """The algorithm “Size noise walls”."""

    ID = "sizewalls"
    TITLE = translatable("Size noise walls")
    GROUP = Group.MITIGATION
    TAGS = translatable("barrier, screen, optimise, height, wall area, weighing")
    HELP = translatable(
        "Finds the least wall area with which every receiver passes, peaks included, for the noise of a plant or of "
        "roads and railways. Draw the lines on which a wall could stand, and give each its greatest height in h_max. "
        "The output is the segments that are needed, with their heights; it can be used as walls.\n\n"
        "The result is confirmed by the full calculation, reflections included, and no single segment can be a step "
        "lower. The log says whether it is proven to be the least.\n\n"
        "If no wall is enough, the log names the receivers that remain, and why. They are then brought to within "
        "0.5 dB of the best that the candidates can do. The curve shows what smaller walls would leave."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        add_search_parameters(self, needs_walls=True, all_days=False)
        add_level_parameters(self)
        for name, schema in TRAFFIC_SCHEMAS.items():
            self.add_layer(name, schema, optional=True, advanced=name not in ("ROADS", "RAILWAYS", "TRAINS"))
        add_traffic_rules(self, "TRAFFIC_RULES", tr("Rate the traffic by"))
        kinds = tr("All that is given, each by its own rules"), tr("Plant noise"), tr("Traffic noise")
        self.add_choice("NOISE", tr("Size for"), kinds, help=tr("Plant and traffic noise are never added up."))
        self.add_sink(
            "OUTPUT", tr("Sized walls"), Geometry.LINE, tr("The segments that are needed, with their heights.")
        )
        help = tr("The receivers that still fail, with what is missing and why.")
        self.add_sink("OUTPUT_REMAINING", tr("Remaining receivers"), Geometry.POINT, help, optional=True)
        help = tr("Smaller walls, each with the excess that it leaves.")
        self.add_sink("OUTPUT_CURVE", tr("Wall area and remaining excess"), Geometry.NONE, help, optional=True)
        title = tr("Chart of wall area and remaining excess")
        self.add(QgsProcessingParameterFileDestination("OUTPUT_CHART", title, "PNG (*.png)", None, True, False), help)
        self.addOutput(QgsProcessingOutputNumber("AREA", tr("Wall area [m²]")))
        self.addOutput(QgsProcessingOutputNumber("REMAINING", tr("Receivers that fail")))
        self.addOutput(QgsProcessingOutputString("SUMMARY", tr("Result in words")))
        self.addOutput(QgsProcessingOutputString("CONDITIONS", tr("Conditions")))

    def calculate(self, run: Run) -> dict[str, Any]:
        noise, has_plant, has_traffic = (
            run.choice("NOISE"),
            *(any(map(run.given, n)) for n in (_PLANT_LAYERS, _TRAFFIC_LAYERS)),
        )
        traffic = noise == TRAFFIC_NOISE or (not noise and has_traffic)
        plant = noise == PLANT_NOISE or (not noise and (has_plant or not has_traffic))
        problem = Problem(run, plant=plant, traffic=traffic, priced=False)
        candidates, segments = problem.candidates, problem.candidates.segments
        if not len(segments):
            run.check()
            raise InputError(tr("There is no candidate. Draw a line on which a wall could stand, and fill in h_max."))
        sizer, sizing, trials, final = _confirmed(run, problem)
        design, left = sizing.design, _remaining(trials, sizing, final)
        problem.warn_of_sundays(final)
        texts = remaining_texts(left, problem.receivers, final.sources)
        for text in texts:
            run.findings.warn(text)
        summary = _summary(sizing, segments.area(design))
        run.findings.note(summary)
        keep, rows = problem.candidate_table, candidates.rows(design)
        run.outputs.write("OUTPUT", SEGMENT_FIELDS, rows, Geometry.LINE, keep=keep, style=style_sized_walls)
        points = remaining_rows(left, problem.receivers, final.sources)
        run.outputs.write("OUTPUT_REMAINING", REMAINING_FIELDS, points, Geometry.POINT, style=style_plain_receivers)
        if run.outputs.wanted("OUTPUT_CURVE") or run.outputs.wanted("OUTPUT_CHART"):
            _write_curve(run, problem, sizer, sizing)
        return {
            "AREA": round(segments.area(design), 2),
            "REMAINING": len(left),
            "SUMMARY": "\n".join([summary, *texts]),
            "CONDITIONS": "\n".join(text for _, text, _ in candidates.conditions(design)),
        }


def _confirmed(run: Run, problem: Problem) -> tuple[WallSizer, Sizing, Trials, Reading]:
    """Size the walls, and read the site again with them.

    Walls can change more than the paths: the multiple reflection of a road, or the prior load from other plants.
    The search is then repeated with demands that make up for the difference.
    """
    bare = problem.read()
    trials, demands = problem.trials(bare), bare.demands
    for attempt in range(_ATTEMPTS):
        sizer = WallSizer(trials, demands, run.progress(5, 90) if not attempt else run.cancellation)
        sizing = sizer.sized()
        final = problem.read(sizing.design) if sizing.design.any() else bare
        expected, found = demands.loads(trials.energy(sizing.design)), final.demands.loads(final.energy)
        if found.shape != expected.shape or not ((found > 1) & (expected <= 1)).any():
            break
        ratio = np.maximum(found / np.maximum(expected, 1e-9), 1)
        demands = replace(demands, ceilings=demands.ceilings / ratio**1.05)
    return sizer, Sizing(sizing.design, bool((found <= 1).all()), sizing.is_proven and not attempt), trials, final


def _remaining(trials: Trials, sizing: Sizing, final: Reading) -> list[Remaining]:
    """All receivers that fail. One that was not chosen has that for its cause, unless the walls make it louder."""
    chosen = (final.demands.loads(final.energy) > 1).any(axis=0)
    names = [source.name for noise in final.noises for source in noise.scene.sources]
    return [
        each if chosen[each.receiver] or each.cause == "reflection" else each._replace(cause="not_chosen")
        for each in remaining(trials, final.rated, sizing.design, final.energy, names)
    ]


def _summary(sizing: Sizing, area: float) -> str:
    if not sizing.passes:
        message = tr("No wall was found with which all receivers pass. {area} m² come close to the best possible.")
        message = message if area else tr("No wall on these candidates helps the receivers that fail.")
    elif not area:
        message = tr("The receivers to protect pass without a wall.")
    elif sizing.is_proven:
        message = tr("{area} m² of wall are needed. Every smaller design was calculated, and fails.")
    else:
        message = tr("{area} m² of wall are enough. No segment can be a step lower, but a smaller design may exist.")
    return message.format(area=format_number(area, trim=True))


def _write_curve(run: Run, problem: Problem, sizer: WallSizer, sizing: Sizing) -> None:
    segments = problem.candidates.segments
    rows = [
        {
            "wall_area": segments.area(point.design),
            "highest": float(segments.heights(point.design).max()),
            "missing": point.missing,
            "remaining": point.remaining,
        }
        for point in sizer.curve(sizing.design)
    ]
    run.outputs.write("OUTPUT_CURVE", CURVE_FIELDS, map(Row, rows))
    if run.outputs.wanted("OUTPUT_CHART") and not curve_image(rows).save(str(run.outputs.file("OUTPUT_CHART")), "PNG"):
        raise OSError(tr("The chart could not be saved."))
