"""A source's solid-angle term and directivity from its fields."""

from __future__ import annotations

from ...acoustics.common.messages import tr
from ...acoustics.emission.catalogue import Catalogue
from ...acoustics.emission.directivities import table_directivity
from ...acoustics.iso9613.directivity import SOLID_ANGLES, ChimneyDirectivity, solid_angle_term
from ...acoustics.scene import Directivity
from ..records import Record


def k0_of(record: Record) -> float:
    if not record["mounting"]:
        return float(record["k0"] or 0)
    if record["k0"]:
        record.error(tr("Both k0 and mounting are filled. Keep one of them."), "mounting")
    return solid_angle_term(SOLID_ANGLES[record["mounting"]])


def directivity_of(record: Record, catalogue: Catalogue) -> Directivity | None:
    """The record's directivity; None for a source that radiates evenly, or whose fields have an error."""
    filled = record.filled | record.faults
    if {"directiv", "mouth_d"} <= filled:
        record.error(tr("Both directiv and mouth_d are filled. Keep one of them."), "mouth_d")
    if "directiv" in filled and "azimuth" not in filled:
        record.error(tr("The directivity has no direction. Enter the bearing of its axis."), "azimuth")
    if "mouth_d" in filled and "gas_temp" not in filled:
        record.error(tr("The chimney has no gas temperature. Enter it in °C."), "gas_temp")
    if "azimuth" in filled and "directiv" not in filled:
        record.table.note(tr("Where directiv is empty, the azimuth has no effect."))
    if "gas_temp" in filled and "mouth_d" not in filled:
        record.table.note(tr("Where mouth_d is empty, the gas temperature has no effect."))
    if record["directiv"]:
        with record.checking("directiv"):
            return table_directivity(catalogue.entry(record["directiv"]), record["azimuth"] or 0)
    if record["mouth_d"] and record["gas_temp"] is not None:
        return ChimneyDirectivity(record["mouth_d"] / 2, record["gas_temp"])
    return None
