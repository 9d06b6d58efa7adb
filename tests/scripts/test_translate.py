"""The German catalogue, and the script that keeps it."""

import importlib
import re
import shutil

import pytest

from noiseplanner.tests.support.paths import ROOT

catalogue = importlib.import_module("noiseplanner.scripts.translation.catalogue")
script = importlib.import_module("noiseplanner.scripts.translation.update")

ENGLISH, GERMAN = "Area: {area} m²\n<b> & more", "Fläche: {area} m²\n<b> & mehr"


def write_code(root, code):
    (root / "plugin" / "code.py").write_text(code, encoding="utf-8")


@pytest.fixture
def root(tmp_path):
    """A checkout with one text, which is translated."""
    if not shutil.which("lrelease"):
        pytest.skip("Qt's lrelease is not installed")
    for folder in ("plugin", "i18n", "resources/catalogues"):
        (tmp_path / folder).mkdir(parents=True)
    write_code(tmp_path, f"tr({ENGLISH!r}).format(area=1)")
    assert script.update(tmp_path, ["# a comment", f"{script.key_of(ENGLISH)} {script.one_line(GERMAN)}\n"]) == []
    return tmp_path


def test_a_batch_arrives_unchanged(root):
    assert catalogue.read_catalogue(root / script.CATALOGUE) == {ENGLISH: GERMAN}
    assert script.check(root) == []


def test_moving_code_changes_neither_file(root):
    before = {path: path.read_bytes() for path in (root / "i18n").iterdir()}
    write_code(root, f"\n\nA = translatable({ENGLISH!r})\ntr(A)")
    script.update(root)
    assert {path: path.read_bytes() for path in before} == before


def test_new_texts_fail_until_they_are_translated(root, capsys):
    write_code(root, f"tr({ENGLISH!r}); tr('Yes' if a else 'No')")
    (root / "resources/catalogues/a.csv").write_text("key,origin\na,Table 2\nb,\n")
    script.update(root)
    assert f"{script.key_of('Yes')} Yes\n" in capsys.readouterr().out
    assert script.check(root) == ["Untranslated: 'Yes'", "Untranslated: 'No'", "Untranslated: 'Table 2'"]


def test_a_reworded_text_is_obsolete_and_offers_its_former_german(root, capsys):
    write_code(root, f"tr({ENGLISH + '.'!r})")
    assert f"Obsolete: {ENGLISH!r}" in script.check(root)
    script.update(root)
    assert f"# was: {script.one_line(GERMAN)}" in capsys.readouterr().out
    assert script.check(root) == [f"Untranslated: {ENGLISH + '.'!r}"]


@pytest.mark.parametrize("german", ["Fläche", "{flaeche}", "{area} {more}", "{area} }"])
def test_different_placeholders_are_refused_and_fail(root, german):
    assert len(script.update(root, [f"{script.key_of(ENGLISH)} {german}"])) == 1
    assert script.check(root) == []
    catalogue.write_catalogue(root / script.CATALOGUE, {ENGLISH: german})
    script.update(root)
    assert script.check(root) == [f"Different placeholders: {ENGLISH!r}"]


def test_an_unknown_key_is_named(root):
    assert script.update(root, ["abcdef Wand"]) == ["No single text has the key abcdef: Wand"]


def test_a_stale_or_missing_compiled_file_fails(root):
    stale = ["Stale: noiseplanner_de.qm does not match noiseplanner_de.ts"]
    catalogue.write_catalogue(root / script.CATALOGUE, {ENGLISH: "{area} m²"})
    assert script.check(root) == stale
    (root / script.CATALOGUE).with_suffix(".qm").unlink()
    assert script.check(root) == stale


@pytest.mark.parametrize(
    "call", ["tr(f'{a} m')", "tr('a' + b)", "tr('%s' % a)", "tr('{}'.format(a))", "translatable(a)", "tr(a or f'{b}')"]
)
def test_an_assembled_text_fails(root, call):
    write_code(root, f"tr({ENGLISH!r})\n{call}")
    assert [fault.split(": ")[0] for fault in script.check(root)] == ["plugin/code.py:2"]


def test_the_german_keeps_field_names_figures_and_paragraphs():
    def fixed_parts(text):
        return set(re.findall(r"\b[a-z]+_[a-z0-9_]+\b", text)), text.count("\n")

    def figures(text):
        return set(re.findall(r"\d+", text))

    for english, german in catalogue.read_catalogue(ROOT / script.CATALOGUE).items():
        if german:
            (names, breaks), (german_names, german_breaks) = fixed_parts(english), fixed_parts(german)
            assert names <= german_names and breaks == german_breaks and figures(english) <= figures(german), german
            assert not re.search(r"\d\.\d+ (dB|m)\b", german), german
