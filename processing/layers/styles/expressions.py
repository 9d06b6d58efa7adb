"""How values are shown: expressions for labels, and value maps for fixed keys."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsEditorWidgetSetup, QgsVectorLayer

from ...acoustics.common.formatting import ABSENT, decimal_sign
from ..schema import Field


def number_expression(value: str, decimals: int = 1, *, trim: bool = False) -> str:
    """The counterpart of `format_number`: an expression for the text of the numeric expression `value`."""
    # to_string would write large numbers with an exponent, and format_number alone follows the system's locale.
    text = f"replace(format_number(round({value}, {decimals}) + 0, {decimals}, 'en'), ',', '')"
    if trim and decimals:
        text = f"regexp_replace({text}, '[.]?0*$', '')"
    return f"if(({value}) is null, '{ABSENT}', replace({text}, '.', '{decimal_sign()}'))"


def rated_expression(value: str) -> str:
    """For a rating level in hundredths. 55.47 meets a limit of 55, and must not read 55.5."""
    misleads = f"round(100 * {value}) % 100 >= 45 and round(100 * {value}) % 100 < 50"
    return f"if({misleads}, {number_expression(value, 2)}, {number_expression(value)})"


def show_choices(layer: QgsVectorLayer, fields: Iterable[Field]) -> None:
    """A value map for each of `fields` that has choices and is in the layer."""
    for field in fields:
        column = layer.fields().lookupField(field.name)
        if field.choices and column >= 0:
            entries = [{title: key} for key, title in field.labels().items()]
            layer.setEditorWidgetSetup(column, QgsEditorWidgetSetup("ValueMap", {"map": entries}))
