import contextlib
import random

import pytest

from noiseplanner.processing.acoustics.common.messages import InputError
from noiseplanner.processing.acoustics.common.text_tables import decode_text, parse_table, read_table

GERMAN = 'Name;LW;hours\r\nLüfter Süd;85,5;"6-7; 22-6"\r\nTor, groß;90;\r\n'
EXPECTED = [("Lüfter Süd", 85.5, "6-7; 22-6"), ("Tor, groß", 90.0, "")]


def values(table):
    return [(row.cells["name"], table.number(row, "lw"), row.cells["hours"]) for row in table]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_encodings(tmp_path, encoding):
    (tmp_path / "a.csv").write_bytes(GERMAN.encode(encoding))
    assert values(read_table(tmp_path / "a.csv")) == EXPECTED


@pytest.mark.parametrize("expected", [(), ("lw",)])
@pytest.mark.parametrize(
    "text",
    [
        "Quellen, Stand Mai;;\n;;\n" + GERMAN + ";;\n\n",
        "sep=;\n" + GERMAN,
        GERMAN.replace("\r\n", "\r"),
        GERMAN.replace("\r\n", ";;\n"),
        GERMAN + "Name;LW;hours\n",
        'name , lw , hours\nLüfter Süd , 85.5 , 6-7; 22-6\n"Tor, groß" , 90\n',
        "name\tlw\thours\nLüfter Süd\t85,5\t6-7; 22-6\nTor, groß\t90\t\n",
    ],
)
def test_layouts(text, expected):
    assert values(parse_table(text, "a.csv", expected)) == EXPECTED


@pytest.mark.parametrize("encoding", ["cp850", "mac_roman"])
def test_another_code_page_is_named_or_can_be_given(encoding):
    with pytest.raises(InputError, match=r"a\.csv, line 2.*encoding"):
        decode_text(GERMAN.encode(encoding), "a.csv")
    assert decode_text(GERMAN.encode(encoding), "a.csv", encoding) == GERMAN


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("a;b\n1.234;0,5", 1234),
        ("a;b\n1.234;0.5", 1.234),
        ("a,b\n1.234,5", 1.234),
        ("a;b\n5.708.130,25;1", 5708130.25),
        ("a;b\n1\u00a0234,5;1", 1234.5),
        ("a;b\n−0,125;1", -0.125),
        ("a\n85,5", 85.5),
    ],
)
def test_numbers(text, value):
    table = parse_table(text, "a.csv")
    assert table.number(table.rows[0], "a") == value


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a;b\n\n1.234;5", 'line 3, column a: in "1.234"'),
        ("a;b\nnan;5", "not a number"),
        ("a,b\n85,5,3", "line 2.*without a heading"),
        ("a;A\n1;2", "twice"),
        ('a;b\n1;"open\n2;3', "line 2.*quotation mark"),
        (";;\n", "empty"),
    ],
)
def test_doubt_is_named(text, message):
    with pytest.raises(InputError, match=message):
        table = parse_table(text, "a.csv", ["a"])
        table.number(table.rows[0], "a")


def test_random_bytes_give_a_table_or_a_named_error():
    rng, tables = random.Random(1), 0
    pieces = [*(bytes([c]) for c in b';;,,\t\n\n\r"" 019.-ea\0\xfc\x81'), b"\xff\xfe", b"sep=", b"lw", b"1e999"]
    for _ in range(3000):
        with contextlib.suppress(InputError):
            table = parse_table(decode_text(b"".join(rng.choices(pieces, k=rng.randrange(25))), "a"), "a", ["lw"])
            assert all(tuple(row.cells) == table.columns for row in table)
            tables += 1
            assert all(abs(table.number(row, column) or 0) < float("inf") for row in table for column in table.columns)
    assert tables > 300
