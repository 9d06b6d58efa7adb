"""The three models, through qgis_process on the example, against their algorithms run one by one."""

import subprocess

import pytest
from osgeo import ogr
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProject,
    QgsVectorLayer,
)

from noiseplanner.plugin.project.example import NIGHT_DELIVERY, Example
from noiseplanner.plugin.translation import load_translation, unload_translation
from noiseplanner.scripts.harness.desktop import in_desktop
from noiseplanner.scripts.pages.model_files import FOLDER, shipped_models
from noiseplanner.tests.support.layers import layer, point, rows
from noiseplanner.tests.support.running import CommandLine, Log, run, run_and_load

pytestmark = pytest.mark.usefixtures("qgis")

MODELS = ("austrianzoning", "contingentplan", "permitforecast", "trafficstudy")
RATING = ("name", "lr_day", "lr_night", "lmax_day", "lmax_night", "verdict")


@pytest.fixture(scope="module")
def example(qgis, tmp_path_factory):
    made = Example(tmp_path_factory.mktemp("example"))
    made.create()
    return made


@pytest.fixture
def command_line(tmp_path):
    return CommandLine(tmp_path / "home").link_checkout()


@pytest.fixture(scope="module")
def austrian_plots(example, tmp_path_factory):
    """The example's estate and village with Austrian categories. 65 dB/m² is too much for B4."""
    estate = [{"area_type": "B4", "lw_day": level, "lw_night": 35.0} for level in (45.0, 45.0, 65.0, 45.0, 45.0, 45.0)]
    village = {"area_type": "B2", "lw_day": None, "lw_night": None}
    features = [
        *zip(rows(example.table("plots")), estate),
        *((row, village) for row in rows(example.table("protected_areas"))),
    ]
    plots = layer(*((row["geometry"].asWkt(), {"name": row["name"], **values}) for row, values in features))
    return run("native:savefeatures", INPUT=plots, OUTPUT=str(tmp_path_factory.mktemp("at") / "plots.gpkg"))["OUTPUT"]


def tables(example, *names):
    return {name: example.table(name.lower()) for name in names}


def activities(example):
    site = tables(example, "RECEIVERS", "BUILDINGS", "WALLS", "GROUND")
    own = tables(example, "CAR_PARKS", "ROUTES", "EVENTS", "HALLS")
    return {**site, **own, "ELEMENTS": example.table("shell_elements")}


def columns(output, *names):
    found = [tuple(row[name] for name in names) for row in rows(output)]
    assert found
    return found


def files(folder, **names):
    return {f"OUTPUT_{output}".rstrip("_"): folder / name for output, name in names.items()}


def pdf_text(path):
    return " ".join(subprocess.run(["pdftotext", path, "-"], capture_output=True, text=True, check=True).stdout.split())


def assert_is_the_print_map(path, command_line, **drawn):
    single = command_line.run("exportmap", KIND=2, PAPER=1, **drawn, OUTPUT=command_line.home / "single.pdf")["OUTPUT"]
    pictures = [
        subprocess.run(["pdftoppm", "-r", "60", each], capture_output=True, check=True) for each in (path, single)
    ]
    are_equal = pictures[0].stdout == pictures[1].stdout
    assert are_equal


def sheet_lengths(path):
    workbook = ogr.Open(str(path))
    return [sheet.GetFeatureCount() for sheet in workbook]


def test_contingent_plan(example, command_line, tmp_path):
    given = {**tables(example, "PLOTS", "RECEIVERS", "PROTECTED_AREAS"), "MARGIN_NIGHT": 3}
    layers = {f"OUTPUT_{name}": f"{tmp_path}/plan.gpkg|layername={name}" for name in ("PLOTS", "SECTORS", "RECEIVERS")}
    further = files(tmp_path, LIMITING="l.gpkg", MAP="plan.pdf", TEXT="text.html", XLSX="tables.xlsx")
    made = command_line.run(
        "contingentplan", **given, **tables(example, "BUILDINGS"), FACILITY="Am Bach", **layers, **further
    )
    single = run("contingents", **given, **dict.fromkeys(layers, "memory:"))

    for output, names in {
        "OUTPUT_PLOTS": ("name", "lek_day", "lek_night"),
        "OUTPUT_SECTORS": ("sector", "from_deg", "to_deg", "add_day", "add_night"),
        "OUTPUT_RECEIVERS": ("name", "lpl_day", "lpl_night", "lik_day", "lik_night"),
    }.items():
        assert columns(made[output], *names) == columns(single[output], *names)
    limiting = [(row["name"],) for row in rows(single["OUTPUT_RECEIVERS"]) if row["binds"]]
    assert columns(made["OUTPUT_LIMITING"], "name") == limiting
    assert sheet_lengths(made["OUTPUT_XLSX"]) == [single[output].featureCount() for output in layers]
    drawn = {name: made[f"OUTPUT_{name}"] for name in ("PLOTS", "SECTORS", "RECEIVERS")}
    assert_is_the_print_map(
        made["OUTPUT_MAP"], command_line, **drawn, **tables(example, "BUILDINGS"), FACILITY="Am Bach"
    )
    plan = {name: single[f"OUTPUT_{name}"] for name in ("PLOTS", "SECTORS", "RECEIVERS")}
    run("stipulations", **plan, OUTPUT=str(tmp_path / "single.html"))
    assert further["OUTPUT_TEXT"].read_bytes() == (tmp_path / "single.html").read_bytes()


def test_permit_forecast(example, command_line, tmp_path):
    outputs = files(tmp_path, _="levels.gpkg", UNSETTLED="open.gpkg", PDF="report.pdf", XLSX="report.xlsx")
    made = command_line.run(
        "permitforecast", **activities(example), VARIANT=NIGHT_DELIVERY, TASK="A joinery", **outputs
    )
    scene = {**example.scene(), **tables(example, "RECEIVERS")}
    single = run("receiverlevels", **scene, VARIANT=NIGHT_DELIVERY, OUTPUT="memory:")["OUTPUT"]

    assert columns(made["OUTPUT"], *RATING) == columns(single, *RATING)
    failing = [(row["name"],) for row in rows(single) if row["verdict"] not in ("ok", "irrelevant")]
    assert columns(made["OUTPUT_UNSETTLED"], "name") == failing
    printed = pdf_text(made["OUTPUT_PDF"])
    assert "A joinery" in printed
    for (level,) in columns(single, "lr_night"):
        assert any(f"{level + rounding:.1f}" in printed for rounding in (-0.005, 0.005))
    assert sheet_lengths(made["OUTPUT_XLSX"])


def test_austrian_zoning(austrian_plots, command_line, tmp_path):
    layers = files(tmp_path, PLOTS="p.gpkg", RECEIVERS="r.gpkg", FITS="f.gpkg")
    further = files(tmp_path, UNSETTLED="open.gpkg", MAP="map.pdf", XLSX="tables.xlsx")
    made = command_line.run("austrianzoning", PLOTS=austrian_plots, METHOD=1, **layers, **further)
    single = run("zoningcheck", PLOTS=austrian_plots, METHOD=1, **dict.fromkeys(layers, "memory:"))

    for output, names in {
        "OUTPUT_PLOTS": ("name", "lw_day", "lw_night", "verdict", "overall"),
        "OUTPUT_RECEIVERS": ("name", "lr_day", "lr_night", "verdict"),
    }.items():
        assert columns(made[output], *names) == columns(single[output], *names)
    failing = [(row["name"],) for row in rows(single["OUTPUT_PLOTS"]) if row["overall"] == "exceeded"]
    assert ("TF 3",) in failing
    assert columns(made["OUTPUT_UNSETTLED"], "name") == failing
    assert sheet_lengths(made["OUTPUT_XLSX"]) == [single[output].featureCount() for output in layers]
    drawn = {name: made[f"OUTPUT_{name}"] for name in ("PLOTS", "RECEIVERS")}
    assert_is_the_print_map(made["OUTPUT_MAP"], command_line, **drawn, TITLE="Zoning check")


def test_a_model_file_runs_as_it_is(example, command_line, tmp_path):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(FOLDER / "permitforecast.model3"))
    outputs = {
        each.name(): tmp_path / f"{number}.{each.defaultFileExtension()}"
        for number, each in enumerate(model.destinationParameterDefinitions())
    }
    given = tables(example, "CAR_PARKS", "RECEIVERS")
    arguments = (f"{name}={value}" for name, value in {**given, **outputs}.items())
    done = command_line.call("run", FOLDER / "permitforecast.model3", "--", *arguments)
    assert done.returncode == 0, done.stdout + done.stderr
    sources = run("carparks", INPUT=given["CAR_PARKS"], OUTPUT="memory:")["OUTPUT"]
    single = run("receiverlevels", AREA_SOURCES=sources, RECEIVERS=given["RECEIVERS"], OUTPUT="memory:")["OUTPUT"]
    assert columns(outputs["receiverlevels:Levels at receivers"], *RATING) == columns(single, *RATING)


def test_activities_as_layers_and_further_sources_add_up(example):
    receivers = tables(example, "RECEIVERS")
    fan, pump = (
        layer((rows(example.table("plots"))[n]["geometry"].centroid().asWkt(), {"lw": 95.0, "height": 5.0}))
        for n in (0, 3)
    )
    routes = QgsVectorLayer(example.table("routes"))
    made = run("permitforecast", ROUTES=routes, HALLS="", SOURCES=[fan, pump], **receivers, OUTPUT="memory:")
    lines = run("routes", INPUT=routes, OUTPUT="memory:")["OUTPUT"]
    points = run("native:mergevectorlayers", LAYERS=[fan, pump], OUTPUT="memory:")["OUTPUT"]
    single = run("receiverlevels", POINT_SOURCES=points, LINE_SOURCES=lines, **receivers, OUTPUT="memory:")
    assert columns(made["OUTPUT"], *RATING) == columns(single["OUTPUT"], *RATING)
    assert set(made) == {"OUTPUT"}


def test_an_activity_that_cannot_be_opened_is_not_taken_as_empty(example, tmp_path):
    model = QgsApplication.processingRegistry().createAlgorithmById("noiseplanner:permitforecast")
    log, given = Log(), {**activities(example), "ROUTES": str(tmp_path / "lost.gpkg"), "OUTPUT": "memory:"}
    _, succeeded = model.run(given, QgsProcessingContext(), log)
    assert not succeeded
    assert "lost.gpkg" in log.text


def test_a_fault_in_a_step_is_named(example):
    log, sourceless = Log(), layer((point(0, 0), {"event": "no_such_event"}))
    with pytest.raises(QgsProcessingException) as error:
        run("permitforecast", log, EVENTS=sourceless, **tables(example, "RECEIVERS"))
    assert "no_such_event" in f"{log.text} {error.value}"  # where it is depends on the version of QGIS


def test_in_german_the_names_stay_and_the_results_load_with_their_styles(qgis, example, tmp_path):
    project, english = QgsProject.instance(), qgis.provider.algorithm("contingentplan")
    names = [each.name() for each in english.parameterDefinitions()]
    project.clear()
    load_translation("de")
    try:
        german = english.create()
        assert [each.name() for each in german.parameterDefinitions()] == names
        outputs = {"OUTPUT_SECTORS": "memory:", "OUTPUT_MAP": str(tmp_path / "plan.pdf")}
        run_and_load("contingentplan", **tables(example, "PLOTS", "RECEIVERS"), **outputs)
        (sectors,) = project.mapLayersByName("Sektoren")
        assert sectors.labelsEnabled()
        assert len(project.layoutManager().printLayouts()) == 1
    finally:
        unload_translation()
        project.clear()


@pytest.mark.parametrize("name", MODELS)
def test_the_file_is_valid_and_current(qgis, name):
    path, saved = FOLDER / f"{name}.model3", QgsProcessingModelAlgorithm()
    assert saved.fromFile(str(path))
    assert saved.validate() == (True, [])
    assert {child.algorithm().provider().id() for child in saved.childAlgorithms().values()} == {
        "native",
        "noiseplanner",
    }
    assert _outline(saved) == _outline(shipped_models(qgis.provider)[path].model()), "Run scripts/generate"


@pytest.mark.parametrize("name", MODELS)
def test_every_input_reaches_the_steps(qgis, name):
    algorithm = qgis.provider.algorithm(name)
    model = algorithm.model()
    steps = {key: _wiring(child) for key, child in model.childAlgorithms().items()}
    for parameter in algorithm.parameterDefinitions():
        assert parameter.isDestination() or f"'{parameter.name()}'" in str(
            [[*each.values()] for each in steps.values()]
        )
    if name == "permitforecast":  # the report calculates again, and must do so with the same values
        assert steps["receiverlevels"].items() <= steps["report"].items()


def _wiring(child):
    return {
        name: [(s.parameterName(), s.outputChildId(), s.outputName(), s.expression(), s.staticValue()) for s in sources]
        for name, sources in child.parameterSources().items()
    }


def _outline(model):
    """Without the details of the file's format, which differ between the versions of QGIS."""
    parameters = [(each.name(), each.description(), each.type()) for each in model.parameterDefinitions()]
    children = model.childAlgorithms().items()
    steps = {key: (each.algorithmId(), each.description(), each.position(), _wiring(each)) for key, each in children}
    help = {name: text for name, text in model.helpContent().items() if text}
    return model.name(), help, sorted(parameters), steps


def test_the_toolbox_opens_a_copy_in_the_designer(command_line):
    seen = in_desktop(
        command_line,
        """
        from processing.gui.ProviderActions import ProviderContextMenuActions as menu
        from processing.modeler.ModelerDialog import ModelerDialog
        from qgis.core import QgsApplication
        ours = lambda: [each for each in menu.actions if type(each).__module__.startswith("noiseplanner")]
        (action,), offered = ours(), []
        for name in ("contingents", "contingentplan"):
            action.setData(QgsApplication.processingRegistry().algorithmById("noiseplanner:" + name), None)
            offered.append(action.isEnabled())
        action.execute()
        model = ModelerDialog.dlgs[-1].model()
        steps, path = sorted(model.childAlgorithms()), model.sourceFilePath()
        qgis.utils.unloadPlugin("noiseplanner")
        return offered, steps, path, len(ours())
        """,
    )
    steps = ["contingents", "exportmap", "exporttospreadsheet", "extractbyexpression"]
    steps += ["sheet0", "sheet1", "sheet2", "stipulations"]
    assert seen == [[False, True], steps, "", 0]
    assert not list(command_line.profile.rglob("*.model3"))


def test_a_model_runs_from_its_dialog_on_the_open_example(command_line, tmp_path):
    example = Example(tmp_path / "example")
    example.create()
    names = in_desktop(
        command_line,
        f"""
        import processing
        from qgis.core import QgsProject
        project = QgsProject.instance()
        project.read({str(example.project_file)!r})
        before = set(project.layerTreeRoot().findLayerIds())
        dialog = processing.createAlgorithmDialog("noiseplanner:contingentplan")
        dialog.runAlgorithm()
        return [project.mapLayer(key).name() for key in set(project.layerTreeRoot().findLayerIds()) - before]
        """,
    )
    limiting = "Receivers that limit the contingents"
    assert {"Plots with contingents", "Sectors", "Immission contingents", limiting} <= set(names)
