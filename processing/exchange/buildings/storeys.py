"""Heights for footprints that come without one, as those of OpenStreetMap and ALKIS do."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ...acoustics.common.messages import translatable

HEIGHT_SOURCES = {
    "model": translatable("3D model"),
    "stated": translatable("Stated height"),
    "storeys": translatable("From storeys"),
    "small": translatable("Assumed for an outbuilding"),
    "default": translatable("Assumed"),
}
ASSUMED = ("small", "default")
LARGEST_OUTBUILDING = 35.0  # m²
# OpenStreetMap's values of `building`, and the names and codes of ALKIS.
_OUTBUILDINGS = re.compile(r"garages?|carport|shed|hut|schuppen|gartenhaus|(31001_)?(2463|2723|1313)|51009_1611")
_OPEN_STRUCTURES = re.compile(r"roof|carport|bridge|überdachung|brücke|51009_161[01]|53001_18\d\d|51002_125\d")


@dataclass(frozen=True)
class HeightRule:
    storey: float
    extra: float  # plinth and roof
    default: float
    outbuilding: float

    def height(
        self, area: float, use: str, stated: float | None, storeys: float | None, roof_storeys: float | None = None
    ) -> tuple[float, str]:
        """The height and a key of HEIGHT_SOURCES. A storey in the roof counts half, as the roof slopes."""
        if stated:
            return stated, "stated"
        if storeys:
            return (storeys + (roof_storeys or 0) / 2) * self.storey + self.extra, "storeys"
        if area <= LARGEST_OUTBUILDING or _OUTBUILDINGS.fullmatch(use.lower()):
            return self.outbuilding, "small"
        return self.default, "default"


def is_open_structure(use: str) -> bool:
    """Canopies, carports, bridges and masts: sound passes under or through them."""
    return bool(_OPEN_STRUCTURES.fullmatch(use.lower()))


def osm_tags(text: str) -> dict[str, str]:
    """The field `other_tags` of an .osm file opened in QGIS."""
    return dict(re.findall(r'"((?:[^"\\]|\\.)*)"=>"((?:[^"\\]|\\.)*)"', text))
