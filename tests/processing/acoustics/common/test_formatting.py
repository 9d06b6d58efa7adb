import math

import pytest
from qgis.core import QgsExpression

from noiseplanner.processing.acoustics.common import messages
from noiseplanner.processing.acoustics.common.formatting import format_number
from noiseplanner.processing.layers.styles.expressions import number_expression

CASES = [
    (55.25, 1, False, "55.3"),
    (54.5, 0, False, "55"),
    (-2.5, 0, False, "-3"),
    (-0.04, 1, False, "0.0"),
    (60.0, 1, True, "60"),
    (100, 0, True, "100"),
    (0.0, 2, True, "0"),
    (0.5, 2, True, "0.5"),
    (32500123.44, 1, False, "32500123.4"),
    (None, 1, False, "–"),
]


@pytest.mark.parametrize("sign", ".,")
@pytest.mark.parametrize(("value", "decimals", "trim", "expected"), CASES)
def test_texts_and_labels_write_a_number_alike(monkeypatch, sign, value, decimals, trim, expected):
    monkeypatch.setattr(messages, "_translator", lambda text: text.replace(".", sign))
    label = QgsExpression(number_expression("NULL" if value is None else repr(value), decimals, trim=trim))
    assert format_number(value, decimals, trim=trim) == label.evaluate() == expected.replace(".", sign)


def test_a_half_rounds_up_as_it_is_written():
    assert format_number(1.15) == "1.2"


def test_silence_has_no_figure():
    assert format_number(-math.inf) == format_number(math.nan) == "–"


def test_only_a_positive_number_gets_a_plus():
    assert [format_number(value, signed=True) for value in (1, 0.01, -1)] == ["+1.0", "0.0", "-1.0"]
