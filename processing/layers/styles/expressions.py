"""How values are shown: expressions for labels, and value maps for fixed keys."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, Callable

from qgis.core import QgsEditorWidgetSetup, QgsExpression, QgsExpressionContext, QgsVectorLayer

from ...acoustics.common.formatting import ABSENT, decimal_sign
from ...acoustics.common.messages import tr
from ...acoustics.rating.rules.periods import PERIOD_TITLES, field_name, further_periods
from .. import compat
from ..schema import Field


def number_expression(value: str, decimals: int = 1, *, trim: bool = False) -> str:
    """The counterpart of `format_number`: an expression for the text of the numeric expression `value`."""
    # to_string would write large numbers with an exponent, and format_number alone follows the system's locale.
    text = f"replace(format_number(round({value}, {decimals}) + 0, {decimals}, 'en'), ',', '')"
    if trim and decimals:
        text = f"regexp_replace({text}, '[.]?0*$', '')"
    return f"if(({value}) is null, '{ABSENT}', replace({text}, '.', '{decimal_sign()}'))"


def rated_expression(value: str) -> str:
    """An expression that prints a rating level.

    For a rating level in hundredths. 55.47 meets a limit of 55, and must not read 55.5.
    """
    misleads = f"round(100 * {value}) % 100 >= 45 and round(100 * {value}) % 100 < 50"
    return f"if({misleads}, {number_expression(value, 2)}, {number_expression(value)})"


def further_lines(layer: QgsVectorLayer, stem: str = "lr", printed: Callable[[str], str] = rated_expression) -> str:
    """Return further arguments of concat(): a line for each period beyond day and night that has a level."""
    lines = []
    for period in further_periods(layer.fields().names(), stem):
        field, title = f'"{field_name(stem, period)}"', QgsExpression.quotedString(f"\n{tr(PERIOD_TITLES[period])} ")
        lines.append(f", if({field} is null, '', {title} || {printed(field)})")
    return "".join(lines)


def values_of(layer: QgsVectorLayer, expression: str) -> list[Any]:
    """Return its value for each feature.

    Styles hold such values in the place of aggregates, which read the project from the drawing thread and crash QGIS.
    """
    parsed, context, values = QgsExpression(expression), QgsExpressionContext(), []
    for feature in layer.getFeatures():
        context.setFeature(feature)
        values.append(compat.python_value(parsed.evaluate(context)))
    return values


def none_of(expression: str, values: Iterable[Any]) -> str:
    """Return the condition that the expression has none of the values."""
    listed = ", ".join(map(QgsExpression.quotedValue, values))
    return f"{expression} not in ({listed})" if listed else "true"


def is_first_of(layer: QgsVectorLayer, group: str, key: str) -> str:
    """Return a condition for the first feature of each `group`, and for later additions. `key` tells features apart."""
    groups, keys = values_of(layer, group), values_of(layer, key)
    firsts = set(dict(zip(reversed(groups), reversed(keys))).values())
    return none_of(key, (each for each in keys if each not in firsts))


def show_choices(layer: QgsVectorLayer, fields: Iterable[Field]) -> None:
    """A value map for each of `fields` that has choices and is in the layer."""
    for field in fields:
        column = layer.fields().lookupField(field.name)
        if field.choices and column >= 0:
            entries = [{title: key} for key, title in field.labels().items()]
            layer.setEditorWidgetSetup(column, QgsEditorWidgetSetup("ValueMap", {"map": entries}))
