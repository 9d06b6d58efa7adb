"""The plugin in a QGIS that is set to German."""

import importlib
import re
import subprocess
import unicodedata
import zipfile

import pytest
from qgis.core import QgsApplication, QgsProcessingException, QgsProject, QgsSettings

from noiseplanner.plugin.project.example import NIGHT_DELIVERY, Example
from noiseplanner.processing.acoustics.common.messages import tr
from noiseplanner.scripts.harness.desktop import in_desktop
from noiseplanner.tests.support.layers import layer, point
from noiseplanner.tests.support.paths import ROOT
from noiseplanner.tests.support.running import CommandLine, run, run_and_load
from noiseplanner.tests.support.sheets import noise_map, pdf_pages, workbook
from noiseplanner.tests.support.suite.releases import git_url

ENGLISH_WORDS = re.compile(r"\b(the|of|and|by|with|from|at|for|is|are|day|night|level|source|edition|table)\b", re.I)


@pytest.fixture
def set_locale(qgis):
    """Restarts the plugin with the language of QGIS's options."""

    def restart(locale):
        QgsSettings().setValue("locale/overrideFlag", locale is not None)
        QgsSettings().setValue("locale/userLocale", locale or "")
        qgis.unload()
        qgis.initProcessing()

    yield restart
    QgsProject.instance().clear()
    restart(None)


@pytest.fixture
def german(set_locale):
    set_locale("de")


def title():
    return QgsApplication.processingRegistry().algorithmById("noiseplanner:receiverlevels").displayName()


@pytest.mark.parametrize("locale", ["de", "de_AT", "de_CH"])
def test_german_locales_are_german(set_locale, locale):
    set_locale(locale)
    assert title() == "Pegel an Immissionsorten"
    assert tr("Sound power per m or m²") == "Schallleistungspegel je m oder m²"
    assert tr("In no catalogue") == "In no catalogue"


@pytest.mark.parametrize("locale", ["en_US", "fr", None])
def test_other_locales_are_english(set_locale, locale):
    set_locale("de")
    set_locale(locale)
    assert title() == "Levels at receivers"


def test_unloading_removes_the_translation(german, qgis):
    qgis.unload()
    assert tr("Noise map") == "Noise map"


def test_no_dialog_has_an_english_label_or_help(german, qgis):
    for algorithm in qgis.provider.algorithms():
        texts = [algorithm.displayName(), algorithm.group(), algorithm.shortHelpString()]
        for parameter in algorithm.parameterDefinitions():
            texts += [parameter.description(), parameter.help(), *getattr(parameter, "options", list)()]
        # Some field names and keys are English words; "of" and "the" never are.
        assert [text for text in texts if re.search(r"\b(the|of|and|by|with|from|for|is)\b", text)] == []


def test_an_error_is_german_with_decimal_commas(german):
    source = layer((point(0, 0), {"name": "Lüfter", "lw": 90, "elevation": -2.5}), name="Quellen")
    with pytest.raises(QgsProcessingException) as error:
        run("receiverlevels", POINT_SOURCES=source, RECEIVERS=layer((point(50, 0), {"height": 4})), OUTPUT="memory:")
    assert "Layer „Quellen“, Objekt 1 („Lüfter“)" in str(error.value)
    assert "Die absolute Höhe -2,5 m liegt unter dem Gelände" in str(error.value)


def test_a_legend_is_german_with_decimal_commas(german, tmp_path):
    grid = noise_map(tmp_path / "map.tif", [[50, 54, 58]] * 3)
    run_and_load("isophones", GRID=grid, LEVELS="52,5; 55", OUTPUT_BANDS="memory:", OUTPUT_LINES="memory:")
    (bands,) = QgsProject.instance().mapLayersByName("Isophonenflächen")
    labels = [item.label() for item in bands.renderer().legendSymbolItems()]
    assert labels == ["bis 52,5 dB(A)", "über 52,5 bis 55 dB(A)", "über 55 dB(A)"]


def test_the_report_of_the_example_is_german_with_decimal_commas(german, tmp_path):
    example = Example(tmp_path)
    example.create()
    outputs = {"OUTPUT_PDF": str(tmp_path / "report.pdf"), "OUTPUT_XLSX": str(tmp_path / "report.xlsx")}
    run("report", **example.scene(), RECEIVERS=example.table("receivers"), VARIANT=NIGHT_DELIVERY, **outputs)
    text = unicodedata.normalize("NFKC", "\n".join(pdf_pages(outputs["OUTPUT_PDF"])))  # parts the ligatures
    for term in ("Schallimmissionsprognose", "Beurteilungspegel", "Immissionsrichtwert", "Lageplan", "6. Auflage"):
        assert term in text
    assert re.search(r"Holz abladen Punkt – 100,0 ", text)
    assert ENGLISH_WORDS.findall(text.replace(NIGHT_DELIVERY, "")) == []
    # Left with a point are the date, the version and the numbers of clauses.
    assert re.findall(r"(?<![\d.])\d\d+\.\d+(?![\d.])|\d\.\d+ (?:dB|m)\b", text) == []
    assert "Beurteilungspegel" in " ".join(workbook(outputs["OUTPUT_XLSX"]))


def install_zip(user):
    build_zip = importlib.import_module("noiseplanner.scripts.build_zip")
    (user.home / "plugin.zip").write_bytes(build_zip.pack(build_zip.shipped_files(ROOT)))
    zipfile.ZipFile(user.home / "plugin.zip").extractall(user.plugins)


def clone(user):
    subprocess.run(["git", "clone", "--quiet", git_url(user.home), user.plugins / "noiseplanner"], check=True)


def german_user(home):
    user = CommandLine(home)
    with (user.profile / "QGIS" / "QGIS3.ini").open("a") as settings:
        settings.write("[locale]\noverrideFlag=true\nuserLocale=de\n")
    return user


@pytest.mark.parametrize("install", [install_zip, clone])
def test_qgis_process_is_german(tmp_path, install):
    user = german_user(tmp_path)
    install(user)
    assert "Höchster flächengewichteter Mittelwert" in user.call("help", "noiseplanner:contingents").stdout


def test_the_desktop_is_german(tmp_path):
    user = german_user(tmp_path)
    install_zip(user)
    code = """
        import processing
        from qgis.PyQt.QtWidgets import QAction, QLabel

        dialog = processing.createAlgorithmDialog("noiseplanner:contingents")
        actions = [action.text().rstrip("… ") for action in iface.mainWindow().findChildren(QAction)]
        return [dialog.windowTitle(), actions, [label.text() for label in dialog.findChildren(QLabel)]]
    """
    window_title, actions, labels = in_desktop(user, code)
    assert "Geräuschkontingentierung" in window_title
    assert "Beispiel öffnen" in actions
    assert "Optimierungsziel" in labels
