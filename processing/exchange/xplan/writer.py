"""Plots, contingents, sectors, areas for sound insulation and noise walls as XPlanGML 5.4 or 6.0."""

from __future__ import annotations

import math
import re
import uuid
from collections.abc import Iterable, Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring  # nosec B405  # only writes

from shapely.geometry import LineString, Point
from shapely.geometry.base import BaseGeometry
from shapely.geometry.polygon import orient
from shapely.ops import unary_union

from ...acoustics.common.messages import InputError, tr
from ...acoustics.contingents.checks import check_plan, require_contingents
from ...acoustics.contingents.model import PERIODS, Pair, Plot, Sector, period_name
from ...acoustics.contingents.plan import Plan
from ...acoustics.contingents.wedges import boundaries, drawing_radius, towards, wedge
from ...acoustics.din4109.areas import BEDROOMS, DAY_ROOMS, OUTDOOR_LIVING, VENTILATION, InsulationArea
from ...acoustics.din4109.outdoor_level import RANGES
from ...acoustics.geometry.shapes import parts
from ...acoustics.rating.area_types import XPLANUNG_CODES
from .model import DIN_45691, GML, NAMESPACES, PLACEHOLDER_REMARKS, XLINK, NoiseWall, ZoningPlan

_STIPULATION = "1000"  # rechtscharakter
_ZONING_PLAN = "1000"  # planArt
_PROTECTIVE_WORKS = "2000"  # typ
_NOISE_PROTECTION, _INSULATED_FACADES, _NOISE_WALL = "1000", "10000", "10001"  # technVorkehrung
_ABOVE_SEA, _ABOVE_GROUND, _TOP_EDGE = "1000", "2000", "3000"  # hoehenbezug and bezugspunkt
_INSULATION_TEXTS = {
    DAY_ROOMS: "Maßgeblicher Außenlärmpegel nach DIN 4109 für Aufenthaltsräume: {level} dB(A)",
    BEDROOMS: "Maßgeblicher Außenlärmpegel nach DIN 4109 für Schlafräume: {level} dB(A)",
    VENTILATION: "Schallgedämmte Lüftung von Schlafräumen (Verkehrslärm nachts über {level} dB(A))",
    OUTDOOR_LIVING: "Schutz von Außenwohnbereichen (Verkehrslärm tags über {level} dB(A))",
}
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")

Links = list[tuple[str, Element]]


def write_xplan(
    zoning: ZoningPlan, version: str, boundary: BaseGeometry | None = None, placeholder: float | None = None
) -> bytes:
    """A whole document. Without `boundary`, the plan covers just its content.

    `placeholder` is the contingent written for a period that the plan leaves out.
    """
    plan = zoning.plan
    protection = [*(area.geometry for area in zoning.insulation), *(wall.line.buffer(1.0) for wall in zoning.walls)]
    if plan.plots or not protection:
        _check_contingents(plan, placeholder)
    areas = [plot.geometry for plot in plan.plots]
    outline = unary_union([*areas, *protection]) if boundary is None else boundary
    writer = _Writer(zoning, version, outline, placeholder or 0.0)
    links: dict[tuple[Sector, ...], Links] = {(): []}
    for plot in plan.plots:
        sectors = tuple(sector for sector in plan.sectors if sector.holds_for(plot))
        if sectors not in links:
            links[sectors] = writer.sectors(sectors, drawing_radius(sectors[0].reference, areas))
        writer.plot(plot, links[sectors])
    for area in zoning.insulation:
        writer.insulation(area)
    for wall in zoning.walls:
        writer.wall(wall)
    return writer.finished()


def _check_contingents(plan: Plan, placeholder: float | None) -> None:
    check_plan(plan)
    require_contingents(plan.plots)
    for period in PERIODS:
        if placeholder is None and not plan.covers(period):
            raise InputError(
                tr(
                    "The plan has no contingents for the period '{period}', but XPlanGML demands a value, and other "
                    "programs will read it as a contingent. Set the parameter 'Placeholder for a period without "
                    "contingents': 0 dB reads as a ban on noise, a high value as no restriction."
                ).format(period=period_name(period))
            )


class _Writer:
    """Builds the XPlanGML document. Children are added in the order that the schemas prescribe."""

    def __init__(self, zoning: ZoningPlan, version: str, boundary: BaseGeometry, placeholder: float) -> None:
        self._zoning, self._version, self._placeholder = zoning, version, placeholder
        self._srs = f"EPSG:{zoning.epsg}"
        self._geometries: list[BaseGeometry] = []
        namespaces = {"xmlns:xplan": NAMESPACES[version], "xmlns:gml": GML, "xmlns:xlink": XLINK}
        self._root = Element("xplan:XPlanAuszug", {**namespaces, **_new_id()})
        self._envelope = SubElement(SubElement(self._root, "gml:boundedBy"), "gml:Envelope", srsName=self._srs)
        self._plan = self._member("BP_Plan")
        self._part = self._member("BP_Bereich")
        _add(self._plan, "name", zoning.name)
        self._geometry(_add(self._plan, "raeumlicherGeltungsbereich"), boundary)
        municipality = _add(_add(self._plan, "gemeinde"), "XP_Gemeinde")
        for tag, text in (("ags", zoning.municipality_key), ("gemeindeName", zoning.municipality)):
            if text:
                _add(municipality, tag, text)
        _add(self._plan, "planArt", _ZONING_PLAN)
        _link(self._plan, "bereich", self._part)
        _add(self._part, "nummer", "0")

    def plot(self, plot: Plot, links: Links) -> None:
        feature = self._content("BP_BaugebietsTeilFlaeche", plot.name)
        self._contingent(_add(_add(feature, "laermkontingent"), "BP_EmissionskontingentLaerm"), plot.contingent)
        for entry in self._zoning.plan.zone_contingents:
            if entry.plot == plot.name:
                element = _add(_add(feature, "laermkontingentGebiet"), "BP_EmissionskontingentLaermGebiet")
                self._contingent(element, entry.contingent)
                _add(element, "gebietsbezeichnung", entry.zone)
        for tag, target in links:
            _link(feature, tag, target)
        self._geometry(_add(feature, "position"), plot.geometry)
        _add(feature, "flaechenschluss", "true")
        for code, area_type in XPLANUNG_CODES.items():
            if area_type == plot.area_type:
                _add(feature, "besondereArtDerBaulNutzung", str(code))
                break

    def sectors(self, sectors: Sequence[Sector], radius: float) -> Links:
        """The reference point with its angles, and the areas and rays that draw it. Only the areas carry names."""
        point = self._content("BP_ZusatzkontingentLaerm")
        self._geometry(_add(point, "position"), Point(sectors[0].reference))
        _add(point, "bezeichnung", "Bezugspunkt")
        links = [("zusatzkontingent", point)]
        for sector in sectors:
            _direction(point, sector)
            area = self._content("BP_ZusatzkontingentLaermFlaeche")
            self._geometry(_add(area, "position"), wedge(sector, radius))
            _add(area, "flaechenschluss", "false")
            _add(area, "bezeichnung", sector.name)
            _direction(area, sector)
            links.append(("zusatzkontingentFlaeche", area))
        for origin, angle in boundaries(sectors):
            ray = self._content("BP_RichtungssektorGrenze")
            self._geometry(_add(ray, "position"), LineString([origin, towards(origin, angle, radius)]))
            _add(ray, "winkel", _number(angle), uom="grad")
            links.append(("richtungssektorGrenze", ray))
        return links

    def insulation(self, area: InsulationArea) -> None:
        """Validators want a range and a level to agree, so an area gets only one: the level where there is a place."""
        level = _number(area.level).replace(".", ",")
        feature = self._content("BP_Immissionsschutz", _INSULATION_TEXTS[area.kind].format(level=level))
        self._geometry(_add(feature, "position"), area.geometry)
        _add(feature, "flaechenschluss", "false")
        if area.level_range and self._version == "5.4":
            _add(feature, "laermpegelbereich", str(1000 + 100 * RANGES.index(area.level_range)))
        elif area.level_range:
            tag = "massgeblAussenLaermpegelTag" if area.kind == DAY_ROOMS else "massgeblAussenLaermpegelNacht"
            _add(feature, tag, _number(area.level), uom="db")
        _add(feature, "typ", _PROTECTIVE_WORKS)
        _add(feature, "technVorkehrung", _INSULATED_FACADES if area.level_range else _NOISE_PROTECTION)

    def wall(self, wall: NoiseWall) -> None:
        height = Element("xplan:XP_Hoehenangabe")
        _add(height, "hoehenbezug", _ABOVE_SEA if wall.is_elevation else _ABOVE_GROUND)
        _add(height, "bezugspunkt", _TOP_EDGE)
        _add(height, "hMin", _number(wall.height), uom="m")
        feature = self._content("BP_Immissionsschutz", wall.name, height)
        self._geometry(_add(feature, "position"), wall.line)
        _add(feature, "typ", _PROTECTIVE_WORKS)
        _add(feature, "technVorkehrung", _NOISE_WALL)

    def finished(self) -> bytes:
        _link(self._part, "gehoertZuPlan", self._plan)
        west, south, east, north = zip(*(geometry.bounds for geometry in self._geometries))
        SubElement(self._envelope, "gml:lowerCorner").text = _coordinates([(min(west), min(south))])
        SubElement(self._envelope, "gml:upperCorner").text = _coordinates([(max(east), max(north))])
        indent(self._root)
        return bytes(tostring(self._root, encoding="UTF-8", xml_declaration=True)) + b"\n"

    def _member(self, kind: str) -> Element:
        return SubElement(SubElement(self._root, "gml:featureMember"), f"xplan:{kind}", _new_id())

    def _content(self, kind: str, text: str = "", height: Element | None = None) -> Element:
        feature = self._member(kind)
        _link(self._part, "planinhalt", feature)
        if text:
            _add(feature, "text", text)
        if height is not None:
            _add(feature, "hoehenangabe").append(height)
        _link(feature, "gehoertZuBereich", self._part)
        _add(feature, "rechtscharakter", _STIPULATION)
        return feature

    def _contingent(self, element: Element, contingent: Pair) -> None:
        if self._version != "5.4":
            _add(element, "pegelTyp", DIN_45691)
            _add(element, "berechnungsgrundlage", DIN_45691)
        for tag, value in zip(("ekwertTag", "ekwertNacht"), contingent):
            _add(element, tag, _number(self._placeholder if math.isnan(value) else value), uom="db")
        for remark, value in zip(PLACEHOLDER_REMARKS, contingent):
            if math.isnan(value):
                _add(element, "erlaeuterung", remark)

    def _geometry(self, parent: Element, geometry: BaseGeometry) -> None:
        self._geometries.append(geometry)
        attributes = {**_new_id(), "srsName": self._srs}
        if geometry.geom_type in ("Point", "LineString"):
            element = SubElement(parent, f"gml:{geometry.geom_type}", attributes)
            tag = "gml:pos" if geometry.geom_type == "Point" else "gml:posList"
            SubElement(element, tag).text = _coordinates(geometry.coords)
        elif len(parts(geometry)) == 1:
            polygon, element = orient(parts(geometry)[0]), SubElement(parent, "gml:Polygon", attributes)
            for tag, ring in [("exterior", polygon.exterior), *(("interior", hole) for hole in polygon.interiors)]:
                holder = SubElement(SubElement(element, f"gml:{tag}"), "gml:LinearRing")
                SubElement(holder, "gml:posList").text = _coordinates(ring.coords)
        else:
            element = SubElement(parent, "gml:MultiSurface", attributes)
            for part in parts(geometry):
                self._geometry(SubElement(element, "gml:surfaceMember"), part)


def _direction(parent: Element, sector: Sector) -> None:
    element = _add(_add(parent, "richtungssektor"), "BP_Richtungssektor")
    _add(element, "winkelAnfang", _number(sector.start), uom="grad")
    _add(element, "winkelEnde", _number(sector.end), uom="grad")
    for tag, value in zip(("zkWertTag", "zkWertNacht"), sector.addition):
        _add(element, tag, _number(0.0 if math.isnan(value) else value), uom="db")


def _add(parent: Element, tag: str, text: str | None = None, **attributes: str) -> Element:
    element = SubElement(parent, f"xplan:{tag}", attributes)
    element.text = None if text is None else _NOT_IN_XML.sub(" ", text)
    return element


def _link(parent: Element, tag: str, target: Element) -> None:
    SubElement(parent, f"xplan:{tag}", {"xlink:href": "#" + target.attrib["gml:id"]})


def _new_id() -> dict[str, str]:
    return {"gml:id": f"GML_{uuid.uuid4()}"}


def _number(value: float) -> str:
    """The shortest text that reads back as the same number."""
    return repr(float(value)).removesuffix(".0")


def _coordinates(points: Iterable[Sequence[float]]) -> str:
    return " ".join(f"{_number(point[0])} {_number(point[1])}" for point in points)
