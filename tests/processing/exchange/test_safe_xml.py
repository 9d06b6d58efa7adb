import io
import random

import pytest

from noiseplanner.processing.acoustics.common.messages import InputError
from noiseplanner.processing.exchange import safe_xml

GOOD = '<r xmlns:g="urn:g"><m><g:b n="1">Süd &amp; Ost<g:b n="inner"/></g:b></m><x/><g:b n="2"/></r>'


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "iso-8859-1", "windows-1252"])
def test_whole_and_streamed(encoding):
    data = f'<?xml version="1.0" encoding="{encoding}"?>{GOOD}'.encode(encoding)
    assert safe_xml.parse(io.BytesIO(data)).findtext("m/{urn:g}b") == "Süd & Ost"
    assert [(e.get("n"), len(e)) for e in safe_xml.stream(io.BytesIO(data), {"b"})] == [("1", 1), ("2", 0)]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-16-le"])
@pytest.mark.parametrize("padding", [0, 200_000])
@pytest.mark.parametrize("doctype", ['[<!ENTITY a "text">]', '[<!ENTITY a SYSTEM "own.txt">]', 'SYSTEM "own.dtd"'])
def test_entity_declarations_are_refused(tmp_path, encoding, padding, doctype):
    path = tmp_path / "a.gml"
    path.write_bytes(f"<!--{' ' * padding}--><!DOCTYPE r {doctype}><r>&a;</r>".encode(encoding))
    for read in (safe_xml.parse, safe_xml.check):
        with pytest.raises(InputError, match=r"a\.gml.*entity declarations"):
            read(path)


@pytest.mark.parametrize(
    "data",
    [
        b"",
        b"<a>",
        b"<a>&b;</a>",
        b"<p:a/>",
        b"<a>" * 500 + b"</a>" * 500,
        b'<?xml version="1.0" encoding="nonsense"?><a/>',
        b'<?xml version="1.0" encoding="shift_jis"?><a/>',
    ],
    ids=range(7),
)
def test_broken_text_is_named(data):
    with pytest.raises(InputError, match="tile"):
        safe_xml.parse(io.BytesIO(data), "tile")


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(InputError, match=r"none\.gml cannot be read"):
        safe_xml.parse(tmp_path / "none.gml")


def test_damaged_text_gives_a_tree_or_a_named_error():
    rng, outcomes = random.Random(2), set()
    for _ in range(2000):
        data = bytearray(f'<?xml version="1.0" encoding="utf-8"?>{GOOD}'.encode())
        for _ in range(rng.randint(1, 3)):
            data[rng.randrange(len(data))] = rng.randrange(256)
        try:
            outcomes.add(bool(safe_xml.parse(io.BytesIO(data)).tag))
        except InputError:
            outcomes.add(False)
    assert outcomes == {True, False}
