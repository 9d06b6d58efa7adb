"""The part of an XPlanGML zoning plan that concerns noise."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from shapely.geometry import LineString

from ...acoustics.contingents.model import Plot
from ...acoustics.contingents.plan import Plan
from ...acoustics.din4109.areas import InsulationArea

NAMESPACES = {"5.4": "http://www.xplanung.de/xplangml/5/4", "6.0": "http://www.xplanung.de/xplangml/6/0"}
GML = "http://www.opengis.net/gml/3.2"
XLINK = "http://www.w3.org/1999/xlink"
DIN_45691 = "1000"  # as pegelTyp an emission contingent, as berechnungsgrundlage the standard
# The schemas demand a value for both periods. These remarks, by day and at night, mark one that is not stipulated.
PLACEHOLDER_REMARKS = (
    "Für den Tag ist kein Emissionskontingent festgesetzt; ekwertTag ist nur ein Platzhalter.",
    "Für die Nacht ist kein Emissionskontingent festgesetzt; ekwertNacht ist nur ein Platzhalter.",
)


@dataclass(frozen=True, eq=False)
class NoiseWall:
    """A wall that the plan demands, with the least height of its top above the ground, or else its elevation."""

    name: str
    line: LineString
    height: float
    is_elevation: bool = False


@dataclass(frozen=True, eq=False)
class ZoningPlan:
    """A contingent plan with its name, its municipality and its CRS."""

    plan: Plan
    epsg: int
    name: str = ""
    municipality: str = ""
    municipality_key: str = ""  # Amtlicher Gemeindeschlüssel
    other_areas: Sequence[Plot] = ()  # building areas without a contingent
    insulation: Sequence[InsulationArea] = ()
    walls: Sequence[NoiseWall] = ()
