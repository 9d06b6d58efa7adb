import itertools
import re

import numpy as np
import pytest
from qgis.core import (
    QgsLayoutItem,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterFeatureSource,
    QgsProject,
    QgsVectorFileWriter,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt.QtGui import QImage

from noiseplanner.processing.acoustics.common import messages
from noiseplanner.processing.reports.layout.legend import legend_size
from noiseplanner.tests.support.layers import box, extent, layer, line, point, rows, write_raster
from noiseplanner.tests.support.rendering import render
from noiseplanner.tests.support.running import CommandLine, Log, run
from noiseplanner.tests.support.sheets import AWKWARD, estate, legend_of, noise_map, texts_of, yard

RAMP = np.tile(30.0 + 6 * np.arange(10), (10, 1))
TEMPORARY = "TEMPORARY_OUTPUT"


@pytest.fixture(autouse=True)
def project(qgis):
    QgsProject.instance().clear()
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def export(tmp_path, project):
    def layout(**parameters):
        run("exportmap", **{"OUTPUT": str(tmp_path / "map.png"), "DPI": 50, **parameters})
        return project.layoutManager().layouts()[-1]

    return layout


def drawn(layout, name):
    return next(each for each in layout.itemById("map").layers() if each.name() == name)


def plan():
    made = run("contingents", **estate(), OUTPUT_PLOTS=TEMPORARY, OUTPUT_SECTORS=TEMPORARY, OUTPUT_RECEIVERS=TEMPORARY)
    return {name: made[f"OUTPUT_{name}"] for name in ("PLOTS", "SECTORS", "RECEIVERS")}


def test_the_site_plan_shows_what_is_given_and_leaves_the_inputs_alone(export):
    given = yard()
    style = given["BUILDINGS"].renderer().dump()
    layout = export(**given)
    assert legend_of(layout) == [
        *("Receiver", "Point source", "Line source", "Wall", "Area source", "Building", "Attenuating area"),
        "Hard ground, G up to 0.3",
    ]
    assert all(layout.itemById(name) for name in ("scale bar", "north arrow", "title"))
    assert layout.itemById("map").grid().annotationEnabled()
    assert given["BUILDINGS"].renderer().dump() == style


@pytest.mark.parametrize(
    ("paper", "orientation", "size"), [(0, 0, (297, 210)), (0, 1, (210, 297)), (1, 0, (420, 297)), (1, 1, (297, 420))]
)
def test_a_full_sheet_with_longer_words_has_room_for_everything(
    export, tmp_path, monkeypatch, paper, orientation, size
):
    monkeypatch.setattr(messages, "_translator", lambda text: re.sub(r"(?<![{\w])[A-Za-z]{5,}", r"\g<0>ung", text))
    texts = dict.fromkeys(
        ("FACILITY", "APPLICANT", "INSTITUTION", "EDITOR", "NUMBER", "CREDITS"), "Gemeinde Musterhausen"
    )
    grid = noise_map(tmp_path / "grid.tif", RAMP, GRID_HEIGHT="4", RULES="0", DAY_TYPE="0", AREA_TYPE="WA")
    layout = export(KIND=1, GRID=grid, PAPER=paper, ORIENTATION=orientation, **yard(), **texts)
    image = QImage(str(tmp_path / "map.png"))
    assert (image.width(), image.height()) == pytest.approx([side / 25.4 * 50 for side in size], abs=1)
    needed, room = legend_size(layout.itemById("legend")), layout.itemById("legend").rect()
    assert needed.width() <= room.width() and needed.height() <= room.height() + 0.01
    items = [item for item in layout.items() if isinstance(item, QgsLayoutItem) and item.id()]
    for one, other in itertools.combinations((item.mapRectToScene(item.rect()) for item in items), 2):
        assert not one.intersects(other)


def test_the_scale_is_true_and_as_stated(export):
    receivers = layer((point(0, 0), {}), (point(300, 100), {}))
    for parameters, scale in (({}, 2000), ({"SCALE": 5000}, 5000), ({"EXTENT": extent(-20, -20, 60, 60)}, 500)):
        layout = export(RECEIVERS=receivers, **parameters)
        view = layout.itemById("map")
        assert 1000 * view.extent().width() / view.rect().width() == pytest.approx(scale)
        assert f"1 : {scale} on A4" in texts_of(layout)
    view.setScale(750)
    assert "1 : 750 on A4" in texts_of(layout)


def test_layers_in_degrees_are_drawn_in_metres(export):
    layout = export(RECEIVERS=layer(("Point (9 50)", {}), ("Point (9.002 50.001)", {}), crs="EPSG:4326"))
    assert layout.itemById("map").crs().authid() == "EPSG:25832"


def test_the_noise_map_states_its_own_conditions_and_sources(export, tmp_path):
    grid = noise_map(tmp_path / "grid.tif", RAMP, 42, GRID_HEIGHT="2.5", RULES="0", DAY_TYPE="1", VARIANT="late")
    layout = export(KIND=1, GRID=grid, BAND="lr_night", **yard())
    expected = "Rating level at night 2.5 m above ground, 10 m cells, "
    expected += "Plant noise, TA Lärm, Sunday or holiday, variant “late”"
    assert expected in texts_of(layout)
    assert legend_of(layout)[-1] == "over 40 to 45 dB(A)"
    assert drawn(layout, "Point source").featureCount() == 3
    assert [drawn(export(**yard(), VARIANT=name), "Point source").featureCount() for name in ("", "late")] == [2, 3]
    with pytest.raises(QgsProcessingException, match="not calculated for the variant"):
        export(KIND=1, GRID=noise_map(tmp_path / "plain.tif", 50, VARIANT=""), VARIANT="late", **yard())


def test_the_picture_has_the_colour_of_the_level(export, tmp_path):
    export(KIND=1, GRID=noise_map(tmp_path / "grid.tif", 57), DPI=100)
    image = QImage(str(tmp_path / "map.png"))
    orange = [0.7 * part + 0.3 * 255 for part in (0xEF, 0x79, 0x26)]
    assert image.width() == pytest.approx(1169, abs=1)
    assert image.pixelColor(430, 430).getRgb()[:3] == pytest.approx(orange, abs=2)


def test_a_conflict_map_and_rated_receivers_get_their_own_classes(export, tmp_path):
    zoning = layer((box(0, 0, 40, 30), {"area_type": "MI"}))
    grid = noise_map(tmp_path / "grid.tif", RAMP + 15)
    excess = run("conflictmap", GRID=grid, ZONING=zoning, OUTPUT=TEMPORARY, OUTPUT_ZONES=TEMPORARY)["OUTPUT"]
    rated = run("receiverlevels", **yard(), OUTPUT=TEMPORARY)["OUTPUT"]
    layout = export(KIND=1, GRID=excess, ZONING=zoning, RECEIVERS=rated)
    assert legend_of(layout) == ["Zone with its area type", "Complies", "Exceeded", "limit kept", "over 0 to 3 dB"]
    assert "Conflict map" in texts_of(layout) and "Incomplete" not in " ".join(texts_of(layout))


def area_of(layout, name):
    return sum(feature.geometry().area() for feature in drawn(layout, name).getFeatures())


def test_what_was_not_calculated_is_hatched_and_buildings_are_not(export, tmp_path):
    terrain = write_raster(tmp_path / "terrain.tif", np.full((70, 40), 100), -20, 120, 2)  # it ends at x = 60
    house = {"BUILDINGS": layer((box(10, 40, 30, 60), {"height": 9}))}
    site = {"POINT_SOURCES": layer((point(-10, 0), {"lw": 70, "height": 2})), "TERRAIN": terrain, **house}
    grid = run("noisegrid", **site, EXTENT=extent(0, 0, 100, 100), CELL_SIZE=10, OUTPUT=TEMPORARY)["OUTPUT"]
    layout = export(KIND=1, GRID=grid, **house)
    assert "Not calculated" in legend_of(layout) and area_of(layout, "Not calculated") == pytest.approx(40 * 100)
    assert area_of(layout, "Rating level by day") == pytest.approx(60 * 100, abs=1)

    zoning = layer((box(0, 20, 110, 80), {"area_type": "MI"}))
    excess = run("conflictmap", GRID=grid, ZONING=zoning, OUTPUT=TEMPORARY, OUTPUT_ZONES=TEMPORARY)["OUTPUT"]
    turned = run("native:reprojectlayer", INPUT=zoning, TARGET_CRS="EPSG:31467", OUTPUT="memory:")["OUTPUT"]
    for further in ({}, {"ZONING": turned}):
        layout, title = export(KIND=1, GRID=excess, **further), "Not calculated: a conflict is not ruled out"
        assert title in legend_of(layout) and area_of(layout, title) == pytest.approx(50 * 60, rel=0.002)
        assert "Incomplete: parts of the zones were not calculated." in " ".join(texts_of(layout))


def test_a_storey_that_complies_does_not_hide_one_that_does_not(export):
    storeys = layer(*((point(90, 0), {"lim_day": limit, "lim_night": limit}) for limit in (20, 90)))
    rated = run("receiverlevels", **{**yard(), "RECEIVERS": storeys}, OUTPUT=TEMPORARY)["OUTPUT"]
    assert [row["verdict"] for row in rows(rated)] == ["exceeded", "ok"]
    markers = drawn(
        export(KIND=2, PLOTS=estate()["PLOTS"], RECEIVERS=rated), "Receiver with its rating level, day / night"
    )
    image = render([markers], extent=markers.extent().buffered(10), width=100)
    assert image.pixelColor(50, 50).name() == "#e00000"


def test_texts_stay_text(export):
    names = ("TITLE", "FACILITY", "APPLICANT", "INSTITUTION", "EDITOR", "NUMBER", "CREDITS")
    texts = [*AWKWARD, "$CURRENT_DATE", "[%[% 2 %]%]"]
    assert set(texts) <= set(texts_of(export(RECEIVERS=yard()["RECEIVERS"], **dict(zip(names, texts)))))


def test_layouts_survive_saving_and_never_replace_each_other(export, project, tmp_path):
    streets = layer((line((0, 0), (50, 50)), {}), name="streets")
    project.addMapLayer(streets)
    export(KIND=2, **plan(), BACKGROUND=[streets])
    export(KIND=2, **plan())
    assert project.write(str(tmp_path / "study.qgs"))
    reopened = QgsProject()
    assert reopened.read(str(tmp_path / "study.qgs"))
    first, second = (reopened.layoutManager().layoutByName(name) for name in ("Contingent plan", "Contingent plan (2)"))
    plots = drawn(first, "Plot with its emission contingent, day / night")
    assert (plots.featureCount(), plots.labelsEnabled()) == (2, True)
    assert drawn(first, "streets").id() == streets.id()
    assert legend_of(first) == legend_of(second) != []


def test_the_project_can_be_left_alone(project, tmp_path):
    run("exportmap", **yard(), ADD_LAYOUT=False, OUTPUT=str(tmp_path / "map.pdf"))
    assert [path.name for path in tmp_path.iterdir()] == ["map.pdf"]
    assert (tmp_path / "map.pdf").read_bytes().startswith(b"%PDF")
    assert not project.mapLayers() and not project.layoutManager().layouts()


def test_what_cannot_be_drawn_is_refused_and_leaves_nothing(export, project, tmp_path):
    receivers = {"RECEIVERS": yard()["RECEIVERS"]}
    for parameters, message in (
        ({}, "nothing to draw"),
        ({"KIND": 1, **receivers}, "needs a grid"),
        ({"KIND": 2, **receivers}, "needs plots"),
        ({"OUTPUT": str(tmp_path / "map.docx"), **receivers}, r"\.pdf or \.png"),
        ({"EXTENT": extent(9000, 0, 9100, 100), **receivers}, "shows none"),
        ({"FACILITY": "word " * 400, **receivers}, "too long"),
        ({"log": Log(cancel_at=50), **receivers}, "cancelled"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            export(**parameters)
    assert not list(tmp_path.iterdir()) and not project.layoutManager().layouts()


def contingent_model():
    model = QgsProcessingModelAlgorithm("plan", "tests")
    for name in ("PLOTS", "RECEIVERS"):
        model.addModelParameter(QgsProcessingParameterFeatureSource(name), QgsProcessingModelParameter(name))
    steps = {
        "contingents": {name: Source.fromModelParameter(name) for name in ("PLOTS", "RECEIVERS")},
        "exportmap": {
            **{
                name: Source.fromChildOutput("contingents", f"OUTPUT_{name}")
                for name in ("PLOTS", "SECTORS", "RECEIVERS")
            },
            "KIND": Source.fromStaticValue(2),
            "DPI": Source.fromStaticValue(50),
        },
    }
    for name, sources in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"noiseplanner:{name}")
        child.setChildId(name)
        for parameter, source in sources.items():
            child.addParameterSources(parameter, [source])
        if name == "exportmap":
            output = QgsProcessingModelOutput("map")
            output.setChildId(name)
            output.setChildOutputName("OUTPUT")
            child.setModelOutputs({"map": output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    return model


def test_as_the_last_step_of_a_model_in_qgis_and_on_the_command_line(project, tmp_path):
    import processing

    model, inputs = contingent_model(), {}
    output = model.destinationParameterDefinitions()[0].name()
    for name, given in estate().items():
        inputs[name] = str(tmp_path / f"{name}.gpkg")
        options = QgsVectorFileWriter.SaveVectorOptions()
        QgsVectorFileWriter.writeAsVectorFormatV3(given, inputs[name], project.transformContext(), options)
    processing.run(model, {**inputs, output: str(tmp_path / "inside.png")}, feedback=Log())
    assert "Plot with its emission contingent, day / night" in legend_of(project.layoutManager().layouts()[0])

    model.toFile(str(tmp_path / "plan.model3"))
    values = [f"{name}={value}" for name, value in {**inputs, output: tmp_path / "outside.png"}.items()]
    done = CommandLine(tmp_path / "home").link_checkout().call("run", tmp_path / "plan.model3", "--", *values)
    assert done.returncode == 0, done.stdout + done.stderr
    inside, outside = (QImage(str(tmp_path / name)) for name in ("inside.png", "outside.png"))
    assert inside == outside


def test_nothing_is_left_beside_the_grid_and_a_side_file_is_kept(tmp_path):
    folder = tmp_path / "maps"
    folder.mkdir()
    command = CommandLine(tmp_path / "home").link_checkout()
    grid = noise_map(folder / "grid.tif", RAMP, RAMP - 10)
    done = command.call(
        "run", "noiseplanner:exportmap", "--", "KIND=1", f"GRID={grid}", "DPI=50", f"OUTPUT={tmp_path}/m.png"
    )
    assert done.returncode == 0 and "ERROR" not in done.stderr
    assert [path.name for path in folder.iterdir()] == ["grid.tif"]
    own = folder / "grid.tif.aux.xml"
    own.write_text('<PAMDataset><Metadata><MDI key="NOTE">mine</MDI></Metadata></PAMDataset>')
    run("exportmap", KIND=1, GRID=grid, DPI=50, ADD_LAYOUT=False, OUTPUT=str(tmp_path / "m.png"))
    assert "mine" in own.read_text()


def test_the_legend_leaves_out_what_lies_beyond_the_frame(export):
    assert "Receiver" not in legend_of(export(**yard(), EXTENT=extent(-20, -20, 20, 20)))


def test_only_the_obstacles_of_the_variant_are_drawn(export, tmp_path):
    walls = layer(*((line((x, 0), (x, 50)), {"variant": name}) for x, name in ((30, None), (40, "wall"))))
    site = {**yard(), "WALLS": walls}
    assert [drawn(export(**site, VARIANT=name), "Wall").featureCount() for name in ("", "wall")] == [1, 2]
    # The layer that names the map's variant need not be drawn.
    export(KIND=1, GRID=noise_map(tmp_path / "map.tif", 50, VARIANT="wall"), **yard())


def test_open_structures_are_drawn_apart_from_buildings(export):
    kinds = [{"building": "house"}, {"building": "roof"}, {"building": "roof", "open": 0}, {"open": 1}]
    layout = export(BUILDINGS=layer(*((box(20 * n, 0, 20 * n + 10, 10), each) for n, each in enumerate(kinds))))
    titles = ["Building", "Open structure, which does not screen"]
    assert legend_of(layout) == titles and [drawn(layout, title).featureCount() for title in titles] == [2, 2]
