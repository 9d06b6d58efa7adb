"""Heights for footprints that come without one, as those of OpenStreetMap and ALKIS do."""

from __future__ import annotations

from dataclasses import dataclass

from ...acoustics.common.messages import translatable
from .kinds import is_low

HEIGHT_SOURCES = {
    "model": translatable("3D model"),
    "stated": translatable("Stated height"),
    "storeys": translatable("From storeys"),
    "small": translatable("Assumed for an outbuilding"),
    "default": translatable("Assumed"),
}
ASSUMED = ("small", "default")
LARGEST_OUTBUILDING = 35.0  # m²
# The names in OpenStreetMap exports, NAS, the states' ALKIS shapefiles and the simplified ALKIS service.
HEIGHT_FIELDS = ("building:height", "objekthoehe", "objekthoeh", "h_objekt", "measuredheight", "hoehe", "höhe", "hho")
STOREY_FIELDS = (
    *("building:levels", "building_levels", "building:l", "building_l", "levels", "storeysaboveground"),
    *("anzahlderoberirdischengeschosse", "anzahlgs", "aog", "geschosse", "stockwerke"),
)
ATTIC_FIELDS = ("roof:levels", "roof_levels", "roof:level", "roof_level")


@dataclass(frozen=True)
class HeightRule:
    """The metres per storey and the defaults from which a building's height is estimated."""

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
        if area <= LARGEST_OUTBUILDING or is_low(use):
            return self.outbuilding, "small"
        return self.default, "default"
