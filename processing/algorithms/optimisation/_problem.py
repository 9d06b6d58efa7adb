"""What both searches read: the sources, the receivers' demands and the candidate walls."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from qgis.core import QgsProcessingParameterBoolean, QgsProcessingParameterString, QgsRectangle

from ...acoustics.common.arrays import Bools, Floats, Ints
from ...acoustics.common.messages import InputError, tr
from ...acoustics.enclosures.shell import EnclosureShell
from ...acoustics.optimisation.demands import Demands, joined, plant_demands, stacked, traffic_demands
from ...acoustics.optimisation.walls.trials import Noise, Trials
from ...acoustics.planning.traffic_rating import TrafficRating, TrafficRules
from ...acoustics.propagation import Propagator
from ...acoustics.rating.assessment import assess
from ...acoustics.rating.hints import name_list, sunday_warning
from ...acoustics.rating.options import PERIODS, DayType
from ...acoustics.rating.variants import is_among
from ...acoustics.results import Immission
from ...layers.optimisation.candidates import Candidates
from ...layers.optimisation.measures import applies, targets
from ...layers.optimisation.schemas import ALLOWANCES, CANDIDATES
from ...layers.reading.variants import VARIED_LAYERS, is_in
from ...layers.records import Record, RecordTable
from ...layers.results.rating_fields import without_substitutes
from ...layers.scene.reader import SceneInput
from ..base import NoiseAlgorithm
from ..parameters.prior_load import PriorLoad
from ..parameters.rated_levels import read_receivers
from ..parameters.rating import rating_options, read_operations
from ..parameters.scene import chosen_variant, read_tables, scene_of
from ..parameters.traffic import read_faced, read_traffic_tables, traffic_of
from ..run import Run
from ..traffic.traffic_levels import note_rules, own_limits

_SAME_PLACE = 0.05  # m
_NOWHERE = ","  # no variant can have this name
_ROUNDED_AWAY = 0.004  # dB; the check takes levels to 0.01 dB


def add_search_parameters(algorithm: NoiseAlgorithm, *, needs_walls: bool, all_days: bool) -> None:
    """Add the candidates, how they are cut, and what counts as passing."""
    algorithm.add_layer("CANDIDATES", CANDIDATES, optional=not needs_walls)
    help = tr("The candidates are cut into segments of at most this length. Each gets a height of its own.")
    algorithm.add_number("SEGMENT_LENGTH", tr("Length of the segments [m]"), 5, 0.5, 1000, help)
    algorithm.add_number("HEIGHT_STEP", tr("Height step [m]"), 0.5, 0.1, 10, tr("Every height is a multiple of it."))
    help = tr("Between neighbouring segments; one that is not built counts as 0 m. Empty: any.")
    algorithm.add_number("MAX_STEP", tr("Largest step between segments [m]"), None, 0.1, 30, help)
    help = tr("The receivers would still pass if all levels and peaks were so much higher.")
    algorithm.add_number("MARGIN", tr("Margin under the limit [dB]"), 0, 0, 40, help)
    algorithm.add(
        QgsProcessingParameterBoolean("ALL_DAYS", tr("Sundays and holidays must pass too"), all_days),
        tr("Beside the day that is rated."),
    )
    algorithm.add(
        QgsProcessingParameterString("CHOSEN", tr("Receivers to protect"), optional=True),
        tr("Their names, separated by semicolons. Empty: all."),
    )
    help = tr("Higher receivers need not pass, as where upper storeys get sound insulation. Empty: all must.")
    algorithm.add_number("HIGHEST_RECEIVER", tr("Protect receivers up to a height of [m]"), None, 0, 999, help)
    algorithm.add_layer("ALLOWANCES", ALLOWANCES, optional=True, advanced=True)


class Reading(NamedTuple):
    """The site, read and calculated in full as “Levels at receivers” and “Traffic levels at receivers” do."""

    noises: list[Noise]
    points: Floats
    energy: Floats
    sources: list[Record]
    enclosures: Sequence[EnclosureShell]
    rated: Demands  # of all receivers on the days that must pass
    demands: Demands  # of the chosen receivers alone
    on_sunday: Demands  # where that day need not pass


class Problem:
    """The tables of a run, from which the site is read with any walls and structures."""

    def __init__(self, run: Run, *, plant: bool, traffic: bool, priced: bool) -> None:
        self._run, table = run, read_receivers(run) if plant else without_substitutes(read_receivers(run))
        self.options = rating_options(run)
        self.tables = read_tables(run, table) if plant else {}
        self._traffic_tables = read_traffic_tables(run, table) if traffic else {}
        self.variant = chosen_variant(run, {**self._traffic_tables, **self.tables})
        self.candidate_table = run.read("CANDIDATES")
        self._faced = read_faced(run, "CANDIDATES", "reflecting") if traffic else self.candidate_table
        records = [record for record in self.candidate_table if is_in(record, self.variant)]
        for record in records:
            if priced and record["cost"] is None:
                record.warn(tr("It has no cost and is left out. Enter one if a plan may build it."), "cost")
        sizes = run.number("SEGMENT_LENGTH"), run.number("HEIGHT_STEP"), run.optional_number("MAX_STEP")
        self.candidates = Candidates([r for r in records if r["cost"] or not priced], *sizes, priced=priced)
        self._table, self._allowances = table, run.read("ALLOWANCES")

    @property
    def receivers(self) -> list[Record]:
        return self._table.records

    def read(self, design: Ints | None = None, structures: Sequence[str] = ()) -> Reading:
        """Return the site with the walls of a design, and with what some variants have in place of the chosen one."""
        run, bounds = self._run, self.candidates.bounds()
        area = None if bounds is None else QgsRectangle(*bounds)
        noises, immissions, sources, parts = list[Noise](), list[Immission](), list[Record](), []
        enclosures: Sequence[EnclosureShell] = ()

        def calculate(noise: Noise, records: Sequence[Record]) -> Immission:
            propagator = Propagator(noise.scene, noise.settings, run.cancellation)
            immissions.append(propagator.immission(given.points, run.cancellation))
            noises.append(noise)
            sources.extend(records)
            return immissions[-1]

        if self.tables:
            tables = self._with_walls(self._with_structures(structures), design, self.candidate_table)
            given = scene_of(run, tables, [self.variant, *structures], area)
            walls = self.candidates.walls(self.candidate_table, given, run.cancellation) if design is None else ()
            run.check()
            immission = calculate(Noise(given.scene, given.settings, walls), given.source_records)
            parts.append(self._plant_demands(given, immission))
            enclosures = given.enclosures
        if self._traffic_tables:
            traffic = traffic_of(run, self._with_walls(self._traffic_tables, design, self._faced), self.variant, area)
            given, scenes = traffic.given, traffic.scenes()
            walls = self.candidates.walls(self._faced, given, run.cancellation) if design is None else ()
            if traffic.unknown_periods():
                run.findings.error(tr("A road has no traffic for the day or the night. Enter it, or 0, to size walls."))
            limits = self._traffic_limits(len(scenes) > 1)
            run.check()
            for scene in scenes:
                calculate(Noise(scene.scene, scene.settings, walls), scene.records)
            parts.append(traffic_demands([scene.weights for scene in scenes], limits, run.number("MARGIN")))
        demands = self._split(joined(parts), given)
        return Reading(noises, given.points, stacked(immissions), sources, enclosures, *demands)

    def trials(self, bare: Reading) -> Trials:
        """Return the trials on a site that was read without a design."""
        trials = Trials(bare.noises, self.candidates.segments, bare.points, self._run.cancellation)
        trials.remember(self.candidates.segments.none, bare.energy)
        return trials

    def failing(self, reading: Reading, demands: Demands, factors: Floats | float = 1.0) -> list[Record]:
        """Return the receivers that miss some of a reading's demands, with measures that have these factors."""
        fails = (demands.scaled(np.asarray(factors)).loads(reading.energy) > 1).any(axis=0)
        return [self.receivers[number] for number in np.flatnonzero(fails)]

    def warn_of_sundays(self, reading: Reading, factors: Floats | float = 1.0) -> None:
        anyway = set(self.failing(reading, reading.rated, factors))
        if names := [each.name for each in self.failing(reading, reading.on_sunday, factors) if each not in anyway]:
            self._run.findings.warn(sunday_warning(names))

    def _with_structures(self, structures: Sequence[str]) -> dict[str, RecordTable]:
        """A feature stays if every structure's variant has it, and comes if any has.

        One that goes stays in its table as part of no variant, since an opening must find its enclosure.
        """

        def placed(record: Record) -> Record:
            is_replaced = is_in(record, self.variant) and not all(is_in(record, name) for name in structures)
            return replace(record, values={**record.values, "variant": _NOWHERE}) if is_replaced else record

        return {
            name: replace(table, all_records=list(map(placed, table.all_records))) if name in VARIED_LAYERS else table
            for name, table in self.tables.items()
        }

    def _with_walls(
        self, tables: Mapping[str, RecordTable], design: Ints | None, surfaces: RecordTable
    ) -> dict[str, RecordTable]:
        added = [] if design is None else self.candidates.records(design, surfaces)
        return {**tables, "WALLS": replace(tables["WALLS"], all_records=[*tables["WALLS"].all_records, *added])}

    def _plant_demands(self, given: SceneInput, immission: Immission) -> Demands:
        operations, prior = read_operations(self._run, given, self.options), PriorLoad(self._run, given)
        days = dict.fromkeys([self.options, replace(self.options, day_type=DayType.SUNDAY)])
        assessments = [assess(immission, operations, prior.facts(day), day) for day in days]
        return plant_demands(assessments, self._run.number("MARGIN"), self._allowed(given.receivers))

    def _allowed(self, receivers: Sequence[Record]) -> dict[str, Floats]:
        """The levels that the permit check passes. It leaves out receivers that hear nothing."""
        table, allowed = self._allowances, {period: np.full(len(receivers), np.inf) for period in PERIODS}
        if table.records and "pass_day" not in table.columns:
            table.error(tr("It has no field pass_day. Take the output of “Check a project against its contingents”."))
        places = np.array([record.geometry.coords[0][:2] for record in receivers])
        for record in table:
            near = np.flatnonzero(np.hypot(*(places - record.geometry.coords[0][:2]).T) < _SAME_PLACE)
            own = [number for number in near if receivers[number].name == record.name] or list(near)
            if not own:
                record.warn(tr("No receiver stands here, so its contingent is not kept. Run the permit check again."))
            for period, levels in allowed.items():
                if (level := record[f"pass_{period}"]) is not None:
                    levels[own] = np.minimum(levels[own], level + _ROUNDED_AWAY)
        self._run.check()
        return allowed

    def _traffic_limits(self, both_kinds: bool) -> list[list[float | None]]:
        rating = TrafficRating(TrafficRules(self._run.choice("TRAFFIC_RULES")), self._run.text("CATALOGUES"))
        note_rules(self._run, rating, self.receivers, both_kinds)
        return [
            [usual if own is None else own for own, usual in zip(own_limits(r), rating.limits(r["area_type"] or ""))]
            for r in self.receivers
        ]

    def _split(self, every: Demands, given: SceneInput) -> tuple[Demands, Demands, Demands]:
        run, chosen = self._run, self._chosen(given)
        needs_sunday = run.flag("ALL_DAYS") or self.options.day_type == DayType.SUNDAY
        counts = np.array([needs_sunday or not row.on_sunday for row in every.rows], bool)[:, None]
        unlimited = chosen & np.isinf(every.ceilings).all(axis=0)
        if (unlimited == chosen).all() and every.rows:
            raise InputError(tr("No receiver has a limit. Give them an area type, or fill lim_day and lim_night."))
        if not every.rows:
            raise InputError(
                tr("No receiver has a limit for a time in which a source runs. Check area types and hours.")
            )
        if names := [record.name for record, is_open in zip(self.receivers, unlimited) if is_open]:
            message = tr("These receivers have no limit, so nothing is done for them: {names}.")
            run.findings.warn(message.format(names=name_list(names)))
        rated, demands, on_sunday = (
            replace(every, ceilings=np.where(mask, every.ceilings, np.inf))
            for mask in (counts, counts & chosen, ~counts & chosen)
        )
        return rated, demands, on_sunday

    def _chosen(self, given: SceneInput) -> Bools:
        text, highest = self._run.text("CHOSEN"), self._run.optional_number("HIGHEST_RECEIVER")
        names = [record.name for record in given.receivers]
        for name in () if is_among(text, names) else targets(text):
            if not is_among(name, names):
                message = tr("No receiver is called “{name}”. Choose from these: {names}.")
                raise InputError(message.format(name=name, names=name_list(names)))
        chosen = np.array([not text or applies(text, name) for name in names])
        if highest is not None:
            chosen &= given.points[:, 2] - given.ground_z <= highest + 0.005
        if not chosen.any():
            raise InputError(tr("No receiver is left to protect. Raise the height up to which they count."))
        return chosen
