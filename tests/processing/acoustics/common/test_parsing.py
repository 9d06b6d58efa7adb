import math
import random

import pytest

from noiseplanner.processing.acoustics.common.messages import InputError
from noiseplanner.processing.acoustics.common.parsing import format_hours, parse_hours, parse_number, parse_wind_rose


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("85,5", "dB(A)", 85.5),
        ("\xa085.5 dB (A) ", "dB(A)", 85.5),
        ("85dBA", "dB(A)", 85),
        ("60 dB(A)/m²", "dB(A)/m²", 60),
        ("−3", "dB", -3),
        (",5", "", 0.5),
        ("0,125", "", 0.125),
        ("1.234,5", "", 1234.5),
        ("1,234.5", "", 1234.5),
        ("1 234", "", 1234),
        ("1.234.567", "", 1234567),
        ("1,5E+2", "", 150),
        ("412,3 m ü. NHN", "m", 412.3),
        ("30 Min.", "min", 30),
    ],
)
def test_numbers(text, unit, expected):
    assert parse_number(text, unit) == expected


@pytest.mark.parametrize(
    "text",
    ["", "nan", "inf", "1e999", "85-90", "85 90", "<85", "ca. 5", "1,2,3", "10²", "½", "4 ft", "4 cm", "1_0", True],
)
def test_what_is_no_length_is_refused(text):
    with pytest.raises(InputError):
        parse_number(text, "m")


@pytest.mark.parametrize(("text", "unit"), [("2 h", "min"), ("60 dB(A)/m²", "dB(A)"), ("50 %", ""), ("80 dB(A)", "m")])
def test_another_unit_is_refused(text, unit):
    with pytest.raises(InputError):
        parse_number(text, unit)


def test_three_digits_after_a_separator_are_decimals_only_where_thousands_cannot_be_meant():
    assert parse_number("85,125", largest=200) == 85.125
    with pytest.raises(InputError, match="1200"):
        parse_number("1.200", largest=1440)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("07:00-17:00", ((7, 17),)),
        ("7.00 - 17.30 Uhr", ((7, 17.5),)),
        ("von 7 Uhr bis 17 Uhr", ((7, 17),)),
        ("22–6", ((0, 6), (22, 24))),
        ("6-7; 22-6", ((0, 7), (22, 24))),
        ("8-12, 13-17", ((8, 12), (13, 17))),
        ("8-12\n10-14", ((8, 14),)),
        ("22:00-00:00", ((22, 24),)),
        ("0-24", ((0, 24),)),
        ("24 h", ((0, 24),)),
    ],
)
def test_hours(text, expected):
    assert parse_hours(text) == expected


@pytest.mark.parametrize(
    "text", ["8", "7-7", "7-25", "7:60-9", "7.5-9", "7,5-9", "7-", "6-7-8", ";", "tags", "1am-5pm"]
)
def test_what_is_no_span_is_refused(text):
    with pytest.raises(InputError):
        parse_hours(text)


@pytest.mark.parametrize("text", ["10; 20,5; 30; 40", "10,20.5,30,40", "10, 20.5, 30, 40", "10% 20,5% 30% 40%"])
def test_wind_roses(text):
    assert parse_wind_rose(text) == (10, 20.5, 30, 40)


def test_random_text_gives_a_sound_value_or_a_named_error():
    rng = random.Random(6)
    pieces = [*"0123456789" * 4, *"--..,,::;; e+'–²٣\0\n(%", "Uhr", "dB", "bis", "nan", "9" * 400, "7-9"]
    read = set()
    for _ in range(6000):
        text = "".join(rng.choices(pieces, k=rng.randint(0, 8)))
        for parse in (parse_number, parse_hours, parse_wind_rose):
            try:
                value = parse(text)
            except InputError:
                continue
            read.add(parse)
            if parse is parse_hours:
                times = [time for span in value for time in span]
                assert times == sorted(set(times)) and times[0] >= 0 and times[-1] <= 24, text
                assert parse_hours(format_hours(value)) == value
            else:
                assert all(map(math.isfinite, value if parse is parse_wind_rose else [value])), text
    assert {parse_number, parse_hours} <= read
