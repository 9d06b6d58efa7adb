"""noiseplanner:roads"""

from __future__ import annotations

from collections.abc import Iterator

from ...acoustics.common.messages import tr, translatable
from ...acoustics.emission.roads import GROUPS, Road, junction_pieces
from ...acoustics.emission.schedule import DAY_HOURS, Counts
from ...acoustics.geometry.shapes import parts
from ...layers.emission.rows import Values, origins, refuse_split_peak, shift_values, shifts_of
from ...layers.records import Record, RecordTable
from ...layers.schema import Field
from ...layers.schemas.emission import SHIFT_TERMS, level, term
from ...layers.schemas.traffic import JUNCTIONS, ROADS
from ..run import Run
from ._base import EmissionAlgorithm

_TRAFFIC = {"m_day", "m_night"}
_FASTEST_LORRY = 90.0  # km/h


class Roads(EmissionAlgorithm):
    ID = "roads"
    TITLE = translatable("Roads")
    TAGS = translatable("RLS-19,traffic,street,emission")
    HELP = translatable(
        "Turns roads into line sources by the emission model of the RLS-19: cars and two classes of lorries, speed, "
        "surface, gradient, traffic lights and roundabouts. Day and night become sources of their own.\n\n"
        "The sound then spreads by ISO 9613-2, not by the RLS-19. Public roads are not part of a plant's noise; "
        "give them a run of their own."
    )
    SCHEMA = ROADS
    DEFAULT_HEIGHT = 0.5
    TERMS = (
        *SHIFT_TERMS,
        level("lw_car", translatable("Power of a car, with surface and gradient")),
        level("lw_lkw1", translatable("Power of a Lkw1, with surface and gradient")),
        level("lw_lkw2", translatable("Power of a Lkw2, with surface and gradient")),
        term("k_junction", translatable("Surcharge for a junction")),
    )

    def add_further_parameters(self) -> None:
        self.add_layer("JUNCTIONS", JUNCTIONS, optional=True)
        self.add_catalogues()

    def read(self, run: Run, name: str, *further: Field) -> RecordTable:
        table = super().read(run, name, *further)
        if name == "INPUT" and table.all_records and not _TRAFFIC & table.columns.keys():
            table.error(tr("The traffic is missing. Add the fields m_day and m_night, with the vehicles an hour."))
        return table

    def prepare_sources(self, run: Run) -> None:
        self._junctions = [(each.geometry, each["junction"].number("k")) for each in self.read(run, "JUNCTIONS")]

    def sources(self, record: Record) -> Iterator[Values]:
        if not _TRAFFIC & record.filled:
            if _TRAFFIC & record.table.columns.keys():
                record.error(tr("The traffic is missing. Fill in m_day and m_night with the vehicles an hour, or 0."))
            return
        speed, surface = record["speed"], record["surface"]
        road = Road(speed, record["speed_lkw"] or speed, surface, record["gradient"], record["oneway"])
        pieces = [piece for line in parts(record.geometry) for piece in junction_pieces(line, self._junctions)]
        if len(pieces) > 1:
            refuse_split_peak(record)
        by_day = None if record["m_day"] is None else record["m_day"] * DAY_HOURS
        for shift in shifts_of(record, Counts(by_day, None, record["m_night"])):
            p1, p2 = record[f"p1_{shift.period}"], record[f"p2_{shift.period}"]
            if shift.period == "night" and _lorries(record, "day") and not record.filled & {"p1_night", "p2_night"}:
                record.error(tr("The day has lorries, but the night's shares are empty. Enter them, or 0."), "p1_night")
            if 0 < p1 + p2 < 0.5:
                record.warn(tr("The lorries' shares are in per cent and look too small. Write 10 for one in ten."))
            if p1 + p2 and "speed_lkw" not in record.filled and speed > _FASTEST_LORRY:
                record.warn(tr("The lorries are taken to drive as fast as the cars. Enter their speed."), "speed_lkw")
            power = road.power(shift.per_hour, p1, p2)
            shares = zip(GROUPS, (100 - p1 - p2, p1, p2))
            values = {f"lw_{group}": road.vehicle_power(group) for group, share in shares if share > 0}
            values.update(shift_values(shift))
            for line, k in pieces:
                yield {**values, "geometry": line, "lw_unit": power + k, "k_junction": k, "origin": origins(surface)}
        if record["hours"] is None and (record["m_day"] is None) != (record["m_night"] is None):
            record.warn(tr("Only one of m_day and m_night is filled. The road is silent in the other period."))


def _lorries(record: Record, period: str) -> bool:
    return bool(record[f"p1_{period}"] or record[f"p2_{period}"])
