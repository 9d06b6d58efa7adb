"""Plots, contingents and sectors from XPlanGML 4.0 to 6.1. GDAL's GML driver would drop the links between them."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Callable, Collection
from dataclasses import replace
from pathlib import Path
from xml.etree.ElementTree import Element  # nosec B405  # parsed by safe_xml

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...acoustics.common.feedback import NO_FEEDBACK, Feedback
from ...acoustics.common.messages import InputError, tr
from ...acoustics.contingents.allocation.proposal import letter
from ...acoustics.contingents.model import PERIODS, XY, Pair, Plot, Sector, ZoneContingent, listed, pair
from ...acoustics.contingents.plan import Plan
from ...acoustics.contingents.wedges import angles_of
from ...acoustics.geometry.shapes import vertices
from ...acoustics.rating.area_types import XPLANUNG_CODES
from ..deliveries import delivered_files
from ..gml_geometry import GeometryReader, document_epsg
from ..safe_xml import parse
from .model import DIN_45691, GML, PLACEHOLDER_REMARKS, XLINK, ZoningPlan

_ID = f"{{{GML}}}id"
_HREF = f"{{{XLINK}}}href"
_PLAN = re.compile(r"\{(?P<namespace>http://www\.xplanung\.de/xplangml(?P<version>[/\d]*))\}(?P<kind>[A-Z]{2}_Plan)")
_AREA_TYPE = "besondereArtDerBaulNutzung"
_UNITS = {"db": ("db", "db(a)", "dba"), "grad": ("grad", "deg", "degree", "°")}


def read_xplan(path: Path, warn: Callable[[str], None], feedback: Feedback = NO_FEEDBACK) -> ZoningPlan:
    """The plan in a GML file, or in an XPlanArchiv: a ZIP that holds it as xplan.gml beside other documents."""
    if path.suffix.lower() != ".zip":
        return _read_gml(path, warn)
    with delivered_files([path], (".gml", ".xml"), feedback, warn) as files:
        plans = [file for file in files if file.name.lower() == "xplan.gml"]
        plans = plans or [file for file in files if file.suffix.lower() == ".gml"] or files
        if len(plans) > 1:
            message = tr("The archive {file} holds several plans: {names}. Unpack it, and choose one.")
            raise InputError(message.format(file=path.name, names=listed([file.name for file in plans])))
        return _read_gml(plans[0], warn)


def _read_gml(path: Path, warn: Callable[[str], None]) -> ZoningPlan:
    root = parse(path, warn=warn)
    plans = [match for element in root.iter() if (match := _PLAN.fullmatch(element.tag))]
    if not plans:
        message = tr("{file} holds no zoning plan (BP_Plan) in XPlanGML. Choose the plan's GML file or its archive.")
        raise InputError(message.format(file=path.name))
    plan = next((match for match in plans if match["kind"] == "BP_Plan"), None)
    if plan is None:
        message = tr("{file} holds a plan of the kind {kind}. Contingents are read from a zoning plan (BP_Plan).")
        raise InputError(message.format(file=path.name, kind=plans[0]["kind"]))
    version = plan["version"].strip("/").replace("/", ".")
    if not re.fullmatch(r"4\.[01]|5\.[0-4]|6\.[01]", version):
        message = tr("{file} is XPlanGML {version}. Export the plan in a version from 4.0 to 6.1.")
        raise InputError(message.format(file=path.name, version=version or "2"))
    return _Reader(root, plan["namespace"], warn).zoning_plan()


def _linked_id(link: Element) -> str:
    return re.split("[#:]", link.get(_HREF, ""))[-1]


class _Reader:
    def __init__(self, root: Element, namespace: str, warn: Callable[[str], None]) -> None:
        self._root, self._names, self._warn = root, {"": namespace}, warn
        self._by_id = {element.attrib[_ID]: element for element in root.iter() if _ID in element.attrib}
        self._epsg = document_epsg(root)
        self._geometries = GeometryReader(self._epsg)
        # Version 4 may state the area type once for all the plots of a BP_Baugebiet.
        self._inherited_types = {
            _linked_id(link): self._text(district, _AREA_TYPE)
            for district in root.findall(".//BP_Baugebiet", self._names)
            for link in district.findall("flaechenteil", self._names)
        }

    def zoning_plan(self) -> ZoningPlan:
        features, others, lost = [], [], []
        for feature in self._by_id.values():
            has_contingents = self._has_contingents(feature)
            if not (has_contingents or feature.tag.endswith("}BP_BaugebietsTeilFlaeche")):
                continue
            try:
                plot = self._plot(feature, self._label(feature))
            except InputError as error:
                if has_contingents:
                    lost.append(error)
                self._warn(tr("{reason} The import goes on without this area.").format(reason=error))
                continue
            if has_contingents:
                features.append(feature)
            else:
                others.append(plot)
        if lost and not features:
            raise lost[0]
        if not features:
            self._warn(tr("The plan holds no contingent by DIN 45691 as data. Many plans give them only as text."))
        plots, entries = [], []
        for feature, name in zip(features, self._distinct_names(features)):
            zones = [
                ZoneContingent(name, self._text(element, "gebietsbezeichnung"), self._contingent(element, feature))
                for element in feature.findall("*/BP_EmissionskontingentLaermGebiet", self._names)
            ]
            plots.append(replace(self._plot(feature, name), contingent=self._basic_contingent(feature, zones)))
            entries += zones
        stipulated = [Plan(plots).covers(period) for period in PERIODS]
        sectors = [
            replace(sector, addition=pair(np.where(stipulated, sector.addition, math.nan)))
            for sector in self._sectors(features, plots)
        ]
        return ZoningPlan(
            Plan(plots, sectors, entries),
            self._epsg,
            self._text(self._root, ".//BP_Plan/name"),
            self._text(self._root, ".//BP_Plan/gemeinde/XP_Gemeinde/gemeindeName"),
            self._text(self._root, ".//BP_Plan/gemeinde/XP_Gemeinde/ags"),
            others,
        )

    def _has_contingents(self, feature: Element) -> bool:
        elements = [
            e for tag in ("laermkontingent/*", "laermkontingentGebiet/*") for e in feature.findall(tag, self._names)
        ]
        codes = {self._text(element, tag) for element in elements for tag in ("pegelTyp", "berechnungsgrundlage")}
        if codes - {"", DIN_45691}:
            self._warn(
                tr(
                    "The levels of {feature} are not contingents by DIN 45691 (see its pegelTyp and "
                    "berechnungsgrundlage) and were left out."
                ).format(feature=self._label(feature))
            )
            return False
        return bool(elements)

    def _distinct_names(self, features: list[Element]) -> list[str]:
        """A distinct name for each feature. Sectors and affected areas refer to plots by name."""
        labels = [self._label(feature) for feature in features]
        counts = Counter(labels)
        return [
            label if counts[label] == 1 else f"{label} ({labels[: index + 1].count(label)})"
            for index, label in enumerate(labels)
        ]

    def _plot(self, feature: Element, name: str) -> Plot:
        code = self._text(feature, _AREA_TYPE) or self._inherited_types.get(feature.get(_ID, ""))
        area_type = next((key for number, key in XPLANUNG_CODES.items() if str(number) == code), "")
        return Plot(name, self._geometry(feature, "Polygon"), area_type=area_type)

    def _basic_contingent(self, feature: Element, zones: list[ZoneContingent]) -> Pair:
        # The schemas let a contingent towards one area stand in this place too.
        element = feature.find("laermkontingent/BP_EmissionskontingentLaerm", self._names)
        if element is not None:
            return self._contingent(element, feature)
        self._warn(
            tr("{feature} has contingents only per affected area; lek_day and lek_night hold the lowest.").format(
                feature=self._label(feature)
            )
        )
        return pair(min(values) for values in zip(*(zone.contingent for zone in zones)))

    def _contingent(self, element: Element, feature: Element) -> Pair:
        remark = self._text(element, "erlaeuterung")
        return pair(
            math.nan if marker in remark else self._number(element, tag, "db", feature)
            for tag, marker in zip(("ekwertTag", "ekwertNacht"), PLACEHOLDER_REMARKS)
        )

    def _sectors(self, features: list[Element], plots: list[Plot]) -> list[Sector]:
        links = [
            (self._linked(feature, "zusatzkontingent"), self._linked(feature, "zusatzkontingentFlaeche"))
            for feature in features
        ]
        points, areas = (
            self._root.findall(f".//BP_ZusatzkontingentLaerm{kind}", self._names) for kind in ("", "Flaeche")
        )
        used = {element for both in links for elements in both for element in elements}
        if plots and not used and (points or areas) and len(points) <= 1:
            self._warn(tr("No plot is linked to the plan's sectors. They are taken to hold for all plots."))
            links = [(points, areas)] * len(plots)
        holders: dict[Sector, list[str]] = {}
        for plot, (own_points, own_areas) in zip(plots, links):
            for sector in self._sectors_of(own_points, own_areas):
                holders.setdefault(sector, []).append(plot.name)
        self._warn_of_lost_sectors([*points, *areas], {each for both in links for own in both for each in own}, holders)
        taken = {sector.name for sector in holders}
        letters = (letter(index) for index in range(2 * len(holders)) if letter(index) not in taken)
        return [
            replace(sector, name=sector.name or next(letters), plots=() if len(names) == len(plots) else tuple(names))
            for sector, names in holders.items()
        ]

    def _warn_of_lost_sectors(self, features: list[Element], linked: set[Element], read: Collection[Sector]) -> None:
        """An area that only draws a sector of a linked point is no loss."""
        known = {(sector.start, sector.end, sector.addition) for sector in read}
        lost = [
            self._label(feature)
            for feature in features
            if (feature not in linked and feature.tag.endswith("Laerm"))
            or any((s.start, s.end, s.addition) not in known for s in self._directions(feature, (0.0, 0.0)))
        ]
        if lost:
            text = tr(
                "These sectors were left out, since no plot with a contingent is linked to them or their reference "
                "point gives other values: {features}. Compare the result with the plan's drawing, and add what is "
                "missing."
            )
            self._warn(text.format(features=listed(lost)))
        elif features and not read:
            self._warn(tr("The plan has a reference point but no sectors as data. Enter them from its text."))

    def _sectors_of(self, points: list[Element], areas: list[Element]) -> list[Sector]:
        """The point gives the sectors and the areas their names; without a point, the areas give both."""
        drawn = [(area, sector) for area in areas for sector in self._directions(area, (0.0, 0.0))]
        if not points:
            return [
                replace(sector, name=self._text(area, "bezeichnung"), reference=self._apex(area, sector))
                for area, sector in drawn
            ]
        names = {(sector.start, sector.end): self._text(area, "bezeichnung") for area, sector in drawn}
        position = self._geometry(points[0], "Point").centroid
        sectors = self._directions(points[0], (position.x, position.y))
        sectors = sectors or [replace(sector, reference=(position.x, position.y)) for _, sector in drawn]
        return [replace(sector, name=names.get((sector.start, sector.end), "")) for sector in sectors]

    def _directions(self, feature: Element, reference: XY) -> list[Sector]:
        return [
            Sector(
                "",
                reference,
                *self._angles(element, feature),
                pair(self._number(element, tag, "db", feature) for tag in ("zkWertTag", "zkWertNacht")),
            )
            for element in feature.findall("richtungssektor/*", self._names)
        ]

    def _angles(self, element: Element, feature: Element) -> Pair:
        """The start and the end of a sector, in degrees.

        From 0 to 360, as the layer of sectors takes them; plans also cross north with -45 or 405.
        """
        given = (self._number(element, tag, "grad", feature) for tag in ("winkelAnfang", "winkelEnde"))
        start, end = (angle if 0.0 <= angle <= 360.0 else angle % 360.0 for angle in given)
        return start, end

    def _apex(self, area: Element, sector: Sector) -> XY:
        """The corner from which the area is seen under the sector's angles."""
        geometry = self._geometry(area, "Polygon")
        for corner in map(pair, vertices(geometry)):
            angles = angles_of(geometry, corner) or (math.nan, math.nan)
            if all(abs((a - b + 180.0) % 360.0 - 180.0) < 0.5 for a, b in zip(angles, (sector.start, sector.end))):
                return corner
        raise InputError(
            tr(
                "The sector {feature} has no reference point (BP_ZusatzkontingentLaerm), and none of its corners fits "
                "its angles. Add the reference point to the plan."
            ).format(feature=self._label(area))
        )

    def _linked(self, feature: Element, tag: str) -> list[Element]:
        targets = []
        for link in feature.findall(tag, self._names):
            target = link[0] if len(link) else self._by_id.get(_linked_id(link))
            if target is None:
                message = tr(
                    "{feature} refers in {tag} to '{address}', which is not in the file and is left out. Compare the "
                    "sectors with the plan's drawing, or export the whole plan."
                )
                self._warn(message.format(feature=self._label(feature), tag=tag, address=link.get(_HREF, "")))
            else:
                targets.append(target)
        return targets

    def _geometry(self, feature: Element, kind: str) -> BaseGeometry:
        element = feature.find("position/*", self._names)
        geometry = None if element is None else self._geometries.read(element)
        if geometry is None and element is not None and kind == "Polygon" and "".join(element.itertext()).strip():
            message = tr("The position of {feature} encloses no area, or is not readable. Correct it in the plan.")
            raise InputError(message.format(feature=self._label(feature)))
        if geometry is None or kind not in geometry.geom_type:
            raise InputError(
                tr("The position of {feature} is not a readable {kind}. Correct it in the plan.").format(
                    feature=self._label(feature), kind=f"gml:{kind}"
                )
            )
        return geometry

    def _number(self, parent: Element, tag: str, unit: str, feature: Element) -> float:
        text, element = self._text(parent, tag), parent.find(tag, self._names)
        given_unit = unit if element is None else element.get("uom", unit)
        try:
            value = float(text.replace(",", "."))
        except ValueError:
            value = math.nan
        if not math.isfinite(value) or given_unit.lower() not in _UNITS[unit]:
            raise InputError(
                tr("{feature}: {tag} is '{value}' in '{given}', but must be a number in '{unit}'.").format(
                    feature=self._label(feature), tag=tag, value=text, given=given_unit, unit=unit
                )
            )
        return value

    def _label(self, feature: Element) -> str:
        texts = (self._text(feature, tag) for tag in ("text", "aufschrift", "bezeichnung", "gliederung1"))
        return next((text for text in texts if text), feature.get(_ID, ""))

    def _text(self, parent: Element, path: str) -> str:
        return parent.findtext(path, "", self._names).strip()
