"""The labels of a sheet's own layers, placed for its scale and gathered in one layer.

QGIS's labelling with callouts is less legible on crowded sheets: it tries one distance only, so its boxes cover
markers and each other, and it drops what does not fit without a word.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsLayoutItemMap,
    QgsProject,
    QgsTextFormat,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QFontMetricsF
from shapely import wkb
from shapely.affinity import affine_transform
from shapely.geometry import LineString, Point
from shapely.geometry.base import BaseGeometry
from shapely.ops import nearest_points, unary_union

from ...acoustics.common.arrays import Floats
from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import tr
from ...acoustics.contingents.model import Sector, listed
from ...acoustics.contingents.wedges import boundaries, farthest, towards, wedge
from ...acoustics.geometry.shapes import force_2d, parts
from ...layers import compat
from ...layers.schema import Geometry
from ...layers.sinks import Row
from ...layers.styles.facades.markers import MARKER_RADIUS, marker_offset
from ...layers.styles.labels import LABEL_FIELDS, style_labels
from ...layers.styles.sectors import RIM, angle_format, sector_text
from .label_placement import LabelRoom, Place
from .many_receivers import thin_out, without_overlaps
from .map_layers import drawn_layer
from .plan_tables import sector_of
from .print_layout import build_layout
from .sheet import Labels, Sheet

_MARKER = np.array([1.4, 1.4])  # half its size
_LARGE_MARKERS = {Labels.REFERENCE: np.array([3.0, 3.0]), Labels.STOREYS: np.full(2, MARKER_RADIUS)}
_LEADER_END = np.array([0.5, 0.5])
_POINT = 25.4 / 72
_MOST_POINTERS = 12  # more would crowd the frame
_MOST_MISSES = 200  # then the map is full


@dataclass(frozen=True)
class _Label:
    text: str
    look: QgsTextFormat
    shape: BaseGeometry  # on paper
    clearance: float = 0.0  # the radius of a marker whose digits a leader line must not cross

    @property
    def name(self) -> str:
        return self.text.split("\n")[0]

    @property
    def size(self) -> Floats:
        font = self.look.font()
        font.setPixelSize(200)
        metrics, lines = QFontMetricsF(font), self.text.split("\n")
        text = np.array([max(map(metrics.horizontalAdvance, lines)), len(lines) * metrics.lineSpacing()])
        frame = self.look.background()
        margin = (frame.size().width() + 0.2, frame.size().height() + 0.2) if frame.enabled() else (0.3, 0.0)
        return np.asarray(text * self.look.size() * _POINT / 200 + 2 * np.array(margin))


_Wish = tuple[Sequence[_Label], Floats]  # the forms of a label, the longest first, and where it should be


def labelled(project: QgsProject, sheet: Sheet) -> tuple[Sheet, list[str]]:
    """The sheet with its labels as the topmost layer, and warnings about those that found no room."""
    sheet = thin_out(sheet)
    layout = build_layout(project, sheet)
    if (thinned := without_overlaps(sheet, _metres(layout.itemById("map")))) is not sheet:
        layout = build_layout(project, thinned)  # its remark takes room, which can change the scale
        sheet = without_overlaps(sheet, _metres(layout.itemById("map")))
    if not sheet.tables:
        sheet = _with_legend_of_view(sheet, layout.itemById("map"))
        layout = build_layout(project, sheet)
    labeller = _Labeller(layout.itemById("map"))
    labeller.write(sheet)
    layer = drawn_layer(
        tr("Labels"),
        lambda layer: style_labels(layer, labeller.looks),
        sheet.crs,
        Geometry.POLYGON,
        labeller.rows,
        LABEL_FIELDS,
    )
    message = tr("“{title}” has no room for these labels: {names}. Choose a larger paper or another extent.")
    warnings = [message.format(title=sheet.title, names=listed(labeller.missed))] if labeller.missed else []
    return replace(sheet, layers=[*(replace(entry, in_legend=False) for entry in layer), *sheet.layers]), warnings


def _metres(view: QgsLayoutItemMap) -> float:
    """Return the metres to the millimetre."""
    return float(view.extent().width() / view.rect().width())


def _with_legend_of_view(sheet: Sheet, view: QgsLayoutItemMap) -> Sheet:
    """The sheet without the layers that lie wholly outside the map. The scale is kept, so that this stays true."""
    request = QgsFeatureRequest(view.extent()).setLimit(1)
    layers = [
        replace(each, in_legend=each.in_legend and bool(list(each.layer.getFeatures(request)))) for each in sheet.layers
    ]
    if not any(each.in_legend for each in layers):
        return sheet
    return replace(sheet, layers=layers, scale=round(1000 * _metres(view)))


class _Labeller:
    def __init__(self, view: QgsLayoutItemMap) -> None:
        extent = view.extent()
        self._metres = _metres(view)
        self._corner = np.array([extent.xMinimum(), extent.yMinimum()])
        self._room = LabelRoom(view.rect().width(), view.rect().height())
        self._viewpoint = self._room.frame.centroid  # from which far receivers are sighted
        self.rows: list[Row] = []
        self.looks: list[QgsTextFormat] = []
        self.missed: list[str] = []

    def write(self, sheet: Sheet) -> None:
        """What stipulates something chooses first."""
        sectors: list[tuple[Sector, _Label]] = []
        labels: dict[Labels, list[_Label]] = {kind: [] for kind in Labels}
        for entry in sheet.layers:
            if entry.labels == Labels.SECTORS:
                sectors += self._sectors(entry.layer)
            elif entry.labels != Labels.OWN:
                self._spare(entry.layer, entry.labels)
                labels[entry.labels] += self._taken_labels(entry.layer, entry.labels)
        references = (Point(sector.reference) for sector, _ in sectors)
        self._viewpoint = next(filter(self._room.frame.contains, references), self._viewpoint)
        far = []
        if sheet.is_contingent_plan:
            far = [label for label in labels[Labels.RECEIVERS] if label.shape.disjoint(self._room.frame)]
            self.missed += [label.name for label in labels[Labels.PLOTS] if label.shape.disjoint(self._room.frame)]
        self.missed += [label.name for label in far[_MOST_POINTERS:]]
        far = far[:_MOST_POINTERS]
        for label in far:
            self._room.spare(self._sight(label).difference(self._room.frame.buffer(-24)), 1.5)
        self._angles([sector for sector, _ in sectors])
        plots = unary_union([label.shape for label in labels[Labels.PLOTS]]) if sectors else None
        self._areas([self._sector_wish(sector, label, plots) for sector, label in sectors])
        is_listed = sheet.is_contingent_plan and bool(sheet.tables)
        for kind in Labels:
            self._features(labels[kind], may_shorten=is_listed and kind == Labels.PLOTS)
        for label in far:
            self._pointer(label)

    def _features(self, labels: Sequence[_Label], may_shorten: bool) -> None:
        visible = [replace(label, shape=label.shape.intersection(self._room.frame)) for label in labels]
        areas = [label for label in visible if label.shape.area]
        self._areas([(_forms(each) if may_shorten else [each], _middle(each.shape)) for each in areas])
        for label in visible:
            if not label.shape.area and not label.shape.is_empty:
                is_full = len(self.missed) > _MOST_MISSES
                self._keep(
                    label,
                    None if is_full else self._room.beside(label.size, _anchors(label.shape), bool(label.clearance)),
                )

    def _on_paper(self, feature: QgsFeature, kind: Labels) -> BaseGeometry:
        shape, shift = force_2d(wkb.loads(bytes(feature.geometry().asWkb()))), -self._corner / self._metres
        if kind == Labels.STOREYS:
            shift += marker_offset(compat.python_value(feature["facing"]))
        return affine_transform(shape, [1 / self._metres, 0, 0, 1 / self._metres, *shift])

    def _spare(self, layer: QgsVectorLayer, kind: Labels) -> None:
        for feature in layer.getFeatures():
            shape = self._on_paper(feature, kind)
            for point in parts(shape, "Point"):
                self._room.block(_at(point), _LARGE_MARKERS.get(kind, _MARKER))
            if shape.length:
                self._room.spare(shape.boundary if shape.area else shape, 0.6 if kind == Labels.PLOTS else 2.0)

    def _taken_labels(self, layer: QgsVectorLayer, kind: Labels) -> Iterator[_Label]:
        """The layer no longer draws them, but its markers still keep QGIS's labels away."""
        for rule in layer.labeling().rootRule().children() if layer.labeling() else ():
            settings = rule.settings()
            if not settings.drawLabels:
                continue
            settings.drawLabels = False
            settings.obstacleSettings().setIsObstacle(layer.geometryType() != compat.POLYGON_GEOMETRY)
            expression, context, look = QgsExpression(settings.fieldName), QgsExpressionContext(), settings.format()
            for feature in layer.getFeatures(QgsFeatureRequest(QgsExpression(rule.filterExpression() or "true"))):
                context.setFeature(feature)
                text = str(compat.python_value(expression.evaluate(context)) or "").strip()
                if text:
                    yield _Label(text, look, self._on_paper(feature, kind), MARKER_RADIUS * (kind == Labels.STOREYS))

    def _sectors(self, layer: QgsVectorLayer) -> Iterator[tuple[Sector, _Label]]:
        (text, look), context = sector_text(layer), QgsExpressionContext()
        for feature in layer.getFeatures():
            context.setFeature(feature)
            sector = sector_of(feature)
            x, y = (np.array(sector.reference) - self._corner) / self._metres
            sector = replace(sector, reference=(x, y))
            shape = wedge(sector, 1.1 * farthest((x, y), [self._room.frame])).intersection(self._inner())
            label = _Label(QgsExpression(text).evaluate(context), look, shape)
            if shape.area:
                yield sector, label
            else:
                self._keep(label, None)

    def _inner(self) -> BaseGeometry:
        return self._room.frame.buffer(-RIM - 0.5)

    def _ray(self, origin: tuple[float, float], bearing: float) -> BaseGeometry:
        end = towards(origin, bearing, farthest(origin, [self._room.frame]))
        return LineString([origin, end]).intersection(self._inner())

    def _angles(self, sectors: Sequence[Sector]) -> None:
        rays = [(self._ray(*boundary), boundary[1]) for boundary in boundaries(sectors)]
        look = angle_format()
        for ray, _ in rays:
            self._room.spare(ray, 1.0)
        for ray, bearing in rays:
            if ray.length:
                label = _Label(f"{format_number(bearing, 2, trim=True)}°", look, ray)
                back = np.arange(0, ray.length, 0.7)
                centres = np.array([_at(ray, ray.length - distance) for distance in back])
                clear = [self._inner().contains(Point(centre).buffer(label.size[0] / 2, 2)) for centre in centres[:20]]
                costs = back + 99 * np.pad(np.logical_not(clear), (0, len(back) - len(clear)))
                self._keep(label, self._room.at_one_of(label.size, centres, costs))

    def _sector_wish(self, sector: Sector, label: _Label, plots: BaseGeometry) -> _Wish:
        """Where a sector's label should stand: near the frame, and off the plots."""
        axis = self._ray(sector.reference, sector.start + sector.width / 2)
        near = _at(axis, max(axis.length - 14, axis.length / 2)) if axis.length else _middle(label.shape)
        label = replace(label, shape=label.shape.difference(plots))
        additions = label.text.split("\n")[1].removesuffix(" dB")
        return [label, _bare(label, f"{sector.name or label.name}\n{additions}")], near

    def _areas(self, wishes: Sequence[_Wish]) -> None:
        """Each gets the first of its forms that fits inside it. The rest get the last, with a leader line."""
        outside = []
        for forms, near in wishes:
            for label in forms:
                if place := self._room.inside(label.size, label.shape, near):
                    self._keep(label, place)
                    break
            else:
                self._room.block(near, _LEADER_END)
                outside.append((forms[-1], near))
        for label, near in outside:
            self._keep(label, self._room.beside(label.size, near[None], always_leads=True))

    def _sight(self, label: _Label) -> BaseGeometry:
        return LineString([self._viewpoint, label.shape.centroid]).intersection(self._room.frame)

    def _pointer(self, label: _Label) -> None:
        """Place a label at the frame, towards a receiver beyond it."""
        sight = self._sight(label)
        end = _at(sight, sight.length)
        beyond = format_number(label.shape.distance(Point(end)) * self._metres, 0)
        text = tr("{name}\n{distance} m further").format(name=label.text, distance=beyond)
        label = replace(label, text=text, look=QgsTextFormat(label.look))
        label.look.setSize(6.5)
        self._keep(label, self._room.beside(label.size, end[None], always_leads=True))

    def _keep(self, label: _Label, place: Place | None) -> None:
        if place is None:
            self.missed.append(label.name)
            return
        look = QgsTextFormat(label.look)
        if look not in self.looks:
            self.looks.append(look)
        values = {"text": label.text, "look": self.looks.index(look)}
        if place.leader_to is not None:
            end = _at(LineString(nearest_points(Point(place.leader_to), place.outline)), label.clearance)
            values["to_x"], values["to_y"] = (self._corner + self._metres * end).tolist()
        self.rows.append(
            Row(values, affine_transform(place.outline, [self._metres, 0, 0, self._metres, *self._corner]))
        )


def _forms(label: _Label) -> list[_Label]:
    """A table lists the figures, so a narrow plot may do with its name."""
    return [label, replace(label, text=label.name), _bare(label, label.name)]


def _bare(label: _Label, text: str) -> _Label:
    """Return the label with another text, smaller and without a box."""
    look = QgsTextFormat(label.look)
    look.background().setEnabled(False)
    look.buffer().setEnabled(True)
    look.buffer().setSize(0.4)
    look.setSize(label.look.size() - 1)
    return replace(label, text=text, look=look)


def _at(shape: BaseGeometry, distance: float | None = None) -> Floats:
    """A point's coordinates, or those at a distance along a line."""
    return np.array((shape if distance is None else shape.interpolate(distance)).coords[0])


def _middle(area: BaseGeometry) -> Floats:
    return _at(area.centroid if area.contains(area.centroid) else area.representative_point())


def _anchors(shape: BaseGeometry) -> Floats:
    lines = parts(shape, "LineString")
    if not lines:
        return _at(shape.representative_point())[None]
    longest = max(lines, key=lambda line: line.length)
    return np.array([_at(longest, share * longest.length) for share in (0.5, 0.25, 0.75, 0.92)])
