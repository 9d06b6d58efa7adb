import pytest

from noiseplanner.processing.acoustics.common import messages
from noiseplanner.processing.acoustics.common.messages import InputError
from noiseplanner.processing.acoustics.emission.catalogue import FOLDER, load_catalogue
from noiseplanner.processing.acoustics.emission.events import event_power


@pytest.mark.parametrize("name", sorted(path.stem for path in FOLDER.rglob("*.csv")))
def test_every_row_has_an_origin_and_both_labels(name):
    catalogue = load_catalogue(name)
    assert len(catalogue)
    for entry in catalogue:
        assert all(entry.text(column) for column in ("origin", "label_en", "label_de")), entry.key
        assert catalogue.entry(entry.label_de) is catalogue.entry(entry.label_en) is entry


def test_an_unknown_key_gets_the_nearest():
    with pytest.raises(InputError, match="nearest keys are: pallet_truck,"):
        load_catalogue("events").entry("palet truck")
    assert load_catalogue("events").nearest("Kuehlaggregat")[0] == "refrigeration"


def test_labels_follow_the_language(monkeypatch):
    assert load_catalogue("junctions").choices()["roundabout"] == "Roundabout"
    monkeypatch.setattr(messages, "_translator", {"Catalogue": "Katalog"}.get)
    assert load_catalogue("junctions").choices()["roundabout"] == "Kreisverkehr"


def test_a_file_from_german_excel_extends_and_overrides(tmp_path):
    text = "Key;label_de;lw;seconds\r\nkipper;Kipper öffnen;104,5;36\r\n;;;\r\nBRAKE;;98;5\r\n"
    (tmp_path / "Events.csv").write_bytes(text.encode("cp1252"))
    events = load_catalogue("events", tmp_path)
    assert event_power(events.entry("kipper öffnen"), events) == pytest.approx(84.5)
    assert events.entry("kipper").origin == "Events.csv"
    assert events.entry("Lkw-Betriebsbremse").number("lw") == 98
    assert event_power(events.entry("lorry_stop"), events) == pytest.approx(79.6, abs=0.1)
    assert load_catalogue("events").entry("brake").number("lw") == 108
    assert load_catalogue("vehicles", tmp_path) is load_catalogue("vehicles")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("key,lw\na,1\nA,2", "line 3"),
        ("key,lw_1h\na,70\nTotal,70", 'line 3: "Total" looks like a total'),
        ("key;lw_1h\na;70\nSumme:;70", 'line 3: "Summe:" looks like a total'),
        ("key,lw_1h\na,70\nMeasured in May", 'line 3: "Measured in May" looks like a total or a note'),
        ("name,lw\na,1", '"key"'),
        ("key,lw_1h,ki_night\na,70,4", 'mean "ki"'),
        ("key,lw_1h\na,loud", "not a number"),
        ("key,seconds\na,5", "lw is empty"),
        ("key,parts\na,door|a", "own parts"),
    ],
)
def test_a_faulty_file_is_named(tmp_path, text, words):
    (tmp_path / "own.csv").write_text(text)
    with pytest.raises(InputError, match=words):
        events = load_catalogue("events", tmp_path / "own.csv")
        event_power(events.entry("a"), events)


def test_a_markdown_fence_is_no_entry(tmp_path):
    (tmp_path / "events.csv").write_text("```csv\nkey,lw_1h\ntipper,70\n```\n")
    assert set(load_catalogue("events", tmp_path).choices()) - set(load_catalogue("events").choices()) == {"tipper"}
