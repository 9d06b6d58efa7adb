"""The emission of tracks, as a report lists it."""

from __future__ import annotations

from typing import Any

from ...acoustics.bands import level_sum
from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.schall03.vehicles import HEIGHTS
from ...layers.reading.variants import only_variants, require_known
from ...layers.schema import Field, Geometry
from ...layers.schemas.railways import RAILWAYS, TRAINS
from ...layers.sinks import Row
from ...layers.styles.site import style_railways
from ...layers.traffic.railways import Powers, track_powers
from ..base import Group
from ..emission._base import CatalogueAlgorithm
from ..parameters.layout import add_text
from ..run import Run

_FIELDS = tuple(
    Field(name, label, unit="dB(A)/m")
    for name, label in (
        ("lw_day", translatable("Sound power by day, all heights")),
        ("lw0_day", translatable("Sound power by day, at the rail top")),
        ("lw4_day", translatable("Sound power by day, 4 m high")),
        ("lw5_day", translatable("Sound power by day, 5 m high")),
        ("lw_night", translatable("Sound power at night, all heights")),
        ("lw0_night", translatable("Sound power at night, at the rail top")),
        ("lw4_night", translatable("Sound power at night, 4 m high")),
        ("lw5_night", translatable("Sound power at night, 5 m high")),
    )
)


class RailEmission(CatalogueAlgorithm):
    """The algorithm “Emission of railways (Schall 03)”."""

    ID = "railemission"
    TITLE = translatable("Emission of railways (Schall 03)")
    GROUP = Group.TRAFFIC
    TAGS = translatable("Schall 03, railway, tram, trains, sound power")
    HELP = translatable(
        "Gives each track its A-weighted sound power per metre by day and at night, at 0, 4 and 5 m above the rail "
        "top, with all corrections for the track, bridges and curves. No rail bonus is taken off.\n\n"
        "The table is for checking and for the report. The traffic algorithms take the tracks and trains themselves."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_layer("RAILWAYS", RAILWAYS)
        self.add_layer("TRAINS", TRAINS)
        add_text(self, "VARIANT", tr("Variant"), tr("Empty: only the tracks and trains that name no variant."))
        self.add_catalogues()
        self.add_sink("OUTPUT", tr("Emission of the tracks"), Geometry.LINE)

    def calculate(self, run: Run) -> None:
        given = {name: self.read(run, name) for name in ("RAILWAYS", "TRAINS")}
        require_known(given, run.text("VARIANT"), run.declared_variants)
        tables = only_variants(given, [run.text("VARIANT")])
        powers = track_powers(tables["RAILWAYS"], tables["TRAINS"], run.text("CATALOGUES"))
        run.check()
        if not powers:
            raise InputError(tr("There is no track. Draw at least one."))
        rows = (Row(_values(levels), record=record) for record, levels in powers.items())
        run.outputs.write("OUTPUT", _FIELDS, rows, Geometry.LINE, keep=tables["RAILWAYS"], style=style_railways)


def _values(powers: Powers) -> dict[str, float]:
    values = {}
    for period, levels in powers.items():
        values[f"lw_{period}"] = float(level_sum(levels))
        values.update({f"lw{height:g}_{period}": float(level_sum(row)) for height, row in zip(HEIGHTS, levels)})
    return values
