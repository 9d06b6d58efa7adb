"""Placed receivers, compared variants, permitted powers the plots of the zoning check, and aircraft zones."""

from __future__ import annotations

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsEditorWidgetSetup,
    QgsExpression,
    QgsFillSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRendererCategory,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
)

from ...acoustics.common.messages import tr
from ...acoustics.rating.rules.periods import FURTHER_PERIODS, field_name
from ...acoustics.rating.verdicts import (
    DECIDING_RULES,
    FAILING,
    LIMIT_BASES,
    PASSING,
    TIME_BASES,
    VERDICTS,
    choices,
    verdict_title,
)
from .expressions import further_lines, number_expression
from .plan_symbols import INK, filled, label, set_labels
from .receivers import style_receivers

_KEYED_FIELDS = {
    **dict.fromkeys(("verdict", "verdict_d", "verdict_n", "immission", "overall"), VERDICTS),
    **dict.fromkeys(("rule", "rule_day", "rule_night"), DECIDING_RULES),
    **{field_name("verdict", period): VERDICTS for period in FURTHER_PERIODS},
    **{field_name("rule", period): DECIDING_RULES for period in FURTHER_PERIODS},
    "lim_basis": LIMIT_BASES,
    "time_basis": TIME_BASES,
}
_NAME = """nullif(trim("name"), '') || '\\n'"""


def show_verdicts(layer: QgsVectorLayer) -> None:
    """The fixed keys appear as translated labels."""
    for name, labels in _KEYED_FIELDS.items():
        column = layer.fields().lookupField(name)
        if column >= 0:
            entries = [{title: key} for key, title in choices(labels).items()]
            layer.setEditorWidgetSetup(column, QgsEditorWidgetSetup("ValueMap", {"map": entries}))


def style_rated_receivers(layer: QgsVectorLayer) -> None:
    style_receivers(layer)
    show_verdicts(layer)


def style_placed_receivers(layer: QgsVectorLayer) -> None:
    root = QgsRuleBasedRenderer.Rule(None)
    for condition, title, colour in (
        ('"area_type" is not null', tr("Receiver"), "white"),
        ("ELSE", tr("Receiver without an area type"), "#ffb000"),
    ):
        symbol = QgsMarkerSymbol.createSimple({"color": colour, "outline_color": INK, "size": "1.8"})
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, filterExp=condition, label=title))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def style_permitted_sources(layer: QgsVectorLayer) -> None:
    layer.renderer().setSymbol(QgsMarkerSymbol.createSimple({"name": "star", "color": "#7b3294", "size": "4"}))
    day, night = (number_expression(f'"perm_{period}"') for period in ("day", "night"))
    powers = filled(tr("At most {day}/{night} dB(A)"), day=day, night=night)
    settings = label(f"concat({_NAME}, {powers}{further_lines(layer, 'perm')})", 8)
    settings.dist = 2.5
    set_labels(layer, [(settings, "")])
    show_verdicts(layer)


def style_zoned_plots(layer: QgsVectorLayer) -> None:
    """Colour plots by the verdict of both tests, with the emission by day and at night."""
    present = layer.uniqueValues(layer.fields().lookupField("overall"))
    day, night = (number_expression(f'"lw_{period}"', trim=True) for period in ("day", "night"))
    power = filled(tr("{day}/{night} dB(A)/m²"), day=day, night=night)
    categories, labels = [], []
    for verdict in (verdict for verdict in VERDICTS if verdict in present):
        colour = "#a6dba0" if verdict in PASSING else "#f1948a" if verdict in FAILING else "#fee08b"
        title = verdict_title(verdict)
        tests = (tr("Emission test: {verdict}"), tr("Immission test: {verdict}"))
        own, caused = (QgsExpression.quotedString(test.format(verdict=title)) for test in tests)
        text = f"""concat({_NAME}, "area_type" || ': ', {power}, '\\n', if("verdict" = "overall", {own}, {caused}))"""
        if verdict == "no_emission":
            colour, text = "#eeeeee", f'concat({_NAME}, "area_type")'
        symbol = QgsFillSymbol.createSimple({"color": colour, "outline_color": INK, "outline_width": "0.3"})
        categories.append(QgsRendererCategory(verdict, symbol, title))
        settings = label(text, 8)
        settings.placement = QgsPalLayerSettings.Placement.Horizontal
        labels.append((settings, QgsExpression.createFieldEqualityExpression("overall", verdict)))
    layer.setRenderer(QgsCategorizedSymbolRenderer("overall", categories))
    set_labels(layer, labels)
    show_verdicts(layer)


def style_aircraft_zones(layer: QgsVectorLayer) -> None:
    colours = {"A": "#d7301f", "B": "#fc8d59", "C": "#fdcc8a", "D": "#fef0d9", "none": "#a6dba0", "unknown": "#cccccc"}
    titles = {"none": tr("In no zone"), "unknown": tr("Outside the maps")}
    present, categories = layer.uniqueValues(layer.fields().lookupField("air_zone")), []
    for zone in (zone for zone in colours if zone in present):
        symbol = QgsFillSymbol.createSimple({"color": colours[zone], "outline_color": INK, "outline_width": "0.2"})
        categories.append(QgsRendererCategory(zone, symbol, titles.get(zone) or tr("Zone {zone}").format(zone=zone)))
    layer.setRenderer(QgsCategorizedSymbolRenderer("air_zone", categories))
    layer.setOpacity(0.7)


def style_variants(layer: QgsVectorLayer) -> None:
    """A receiver has a feature for each variant, so each label begins with the variant's name."""
    style_rated_receivers(layer)
    heading = f"coalesce(\"variant\", {QgsExpression.quotedString(tr('Common sources only'))}) || '\\n'"
    for rule in layer.labeling().rootRule().children():
        rule.settings().fieldName = f"{heading} || {rule.settings().fieldName}"


def style_car_park_buffers(layer: QgsVectorLayer) -> None:
    look = {"color": "230,85,13,45", "outline_color": "#e6550d", "outline_width": "0.3"}
    layer.renderer().setSymbol(QgsFillSymbol.createSimple(look))
    metres = number_expression('"least_m"', trim=True)
    settings = label(f"""concat("area_type", ': ', {metres}, ' m')""", 7)
    settings.placement = QgsPalLayerSettings.Placement.Line
    set_labels(layer, [(settings, "")])


def style_car_park_receivers(layer: QgsVectorLayer) -> None:
    style_rated_receivers(layer)
    distance, least = (number_expression(f'"{name}"', trim=True) for name in ("distance", "least_m"))
    for rule in layer.labeling().rootRule().children():
        rule.settings().fieldName = filled(tr("{distance} m, at least {least} m"), distance=distance, least=least)
