"""`format1.gpkg.xz` was written by the first release: a fan behind a wall, a car park and a house."""

import lzma
import re
import resource
import shutil
import sqlite3
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import pytest
from qgis.core import QgsGeometry, QgsProcessingException, QgsProject, QgsVectorLayer, QgsWkbTypes

from noiseplanner.processing.acoustics.common.messages import InputError
from noiseplanner.processing.algorithms.data.new_model import SOURCE_TERMS
from noiseplanner.processing.layers.model import migration
from noiseplanner.processing.layers.model.format import format_of
from noiseplanner.processing.layers.model.migration import migrate, needs_migration
from noiseplanner.processing.layers.model.noise_model import NoiseModel
from noiseplanner.processing.layers.model.tables import TABLES, ModelTable, Section
from noiseplanner.processing.layers.schema import Field, Geometry, Kind, Schema
from noiseplanner.tests.support.layers import point, rows
from noiseplanner.tests.support.noise_models import draw, table
from noiseplanner.tests.support.running import run

pytestmark = pytest.mark.usefixtures("qgis")
RELEASED_LEVELS = [(42.53, 40.55)]  # as the first release calculated them


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "Lärm's model.gpkg"
    path.write_bytes(lzma.decompress(Path(__file__).with_name("format1.gpkg.xz").read_bytes()))
    return path


def levels(model):
    layers = {key.upper(): table(model, key) for key in ("point_sources", "area_sources", "walls", "receivers")}
    return [
        (row["lr_day"], row["lr_night"]) for row in rows(run("receiverlevels", **layers, OUTPUT="memory:")["OUTPUT"])
    ]


def sql(path, statement):
    with closing(sqlite3.connect(path)) as connection, connection:
        return connection.execute(statement).fetchall()


def content(path):
    """The whole database as SQL, but for the times of the last changes."""
    with closing(sqlite3.connect(path)) as connection:
        return [re.sub(r"'[\d-]{10}T[\d:.]+Z'", "", line) for line in connection.iterdump()]


def layout(path):
    tables = sql(path, "SELECT table_name, z FROM gpkg_contents LEFT JOIN gpkg_geometry_columns USING (table_name)")
    return {name: (z, {column[1:3] for column in sql(path, f"PRAGMA table_info({name})")}) for name, z in tables}


def in_form(layer):
    return {field.name() for tab in layer.editFormConfig().tabs() for field in tab.children()}


def test_a_run_reads_format_1_and_leaves_the_file_alone(old):
    before = content(old)
    assert levels(old) == RELEASED_LEVELS
    assert content(old) == before


def test_a_migrated_model_equals_a_new_one_and_keeps_its_levels_and_a_copy(old, tmp_path):
    before = content(old)
    assert needs_migration(old, SOURCE_TERMS)
    done = migrate(old, SOURCE_TERMS)
    assert (format_of(old), needs_migration(old, SOURCE_TERMS)) == ("2", False)
    assert done.old_copy.name == "Lärm's model.format1.gpkg"
    assert content(done.old_copy) == before
    assert levels(old) == RELEASED_LEVELS
    run("newmodel", ADD_LAYERS=False, OUTPUT=str(tmp_path / "new.gpkg"))
    assert layout(old) == layout(tmp_path / "new.gpkg")


def test_new_tables_and_columns_arrive_with_forms_and_the_users_work_stays(old, monkeypatch):
    paint = Field("paint", "Paint", Kind.TEXT)
    monkeypatch.setitem(TABLES, "walls", replace(TABLES["walls"], schema=TABLES["walls"].schema.with_fields(paint)))
    painters = ModelTable(Schema("painters", "Painters", Geometry.NONE, (paint,)), Section.PLAN, lambda layer: None)
    monkeypatch.setitem(TABLES, "painters", painters)
    sql(old, "ALTER TABLE walls ADD COLUMN owner TEXT")
    sql(old, "UPDATE layer_styles SET styleQML = replace(styleQML, '<layerOpacity>1<', '<layerOpacity>0.5<')")
    own_field = '<attributeEditorField name="owner" index="-1"/></attributeEditorContainer>'
    sql(old, f"UPDATE layer_styles SET styleQML = replace(styleQML, '</attributeEditorContainer>', '{own_field}')")
    earlier = old.with_name("Lärm's model.format1.gpkg")
    earlier.write_text("an earlier copy")
    assert "painters" in migrate(old, SOURCE_TERMS).new_tables
    walls = QgsVectorLayer(table(old, "walls"))
    assert {"paint", "height", "owner"} <= in_form(walls)
    assert walls.opacity() == 0.5
    assert in_form(QgsVectorLayer(table(old, "painters"))) == {"paint"}
    assert earlier.read_text() == "an earlier copy"


def test_a_kill_halfway_leaves_the_old_model(old, monkeypatch, tmp_path_factory):
    """A copy of the folder is what a kill would leave. With a small cache, SQLite has begun to write by then."""
    before, store_style, killed = content(old), migration.store_style, tmp_path_factory.mktemp("killed") / old.name
    unchanged = old.read_bytes()

    def copy_at_the_walls(styles, layer, each):
        store_style(styles, layer, each)
        if each.key == "walls":
            shutil.copytree(old.parent, killed.parent, dirs_exist_ok=True)

    monkeypatch.setattr(migration, "store_style", copy_at_the_walls)
    monkeypatch.setenv("OGR_SQLITE_PRAGMA", "cache_size=5")
    migrate(old, SOURCE_TERMS)
    assert killed.read_bytes() != unchanged
    assert format_of(killed) == "1"
    assert levels(killed) == RELEASED_LEVELS
    assert content(killed) == before


@pytest.mark.parametrize("room", [0.5, 1.0], ids=["for no copy", "for the copy alone"])
def test_a_full_disk_leaves_the_old_model(old, monkeypatch, room):
    large = Schema("large", "Large", Geometry.POINT, (Field("text", "Text " * 50_000, Kind.TEXT),))
    monkeypatch.setitem(TABLES, "large", ModelTable(large, Section.PLAN, lambda layer: None))
    before, limits = content(old), resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (int(room * old.stat().st_size), limits[1]))
    try:
        with pytest.raises(InputError, match="cannot be written"):
            migrate(old, SOURCE_TERMS)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert content(old) == before
    assert list(old.parent.iterdir()) == [old]


def test_tables_keep_z_but_the_zero_of_drawing_is_no_elevation(old):
    migrate(old, SOURCE_TERMS)
    model = NoiseModel(old, QgsProject())
    sloping = QgsGeometry.fromWkt("LineString Z (500030 5500020 0, 500030 5500040 6)")
    model.replace("walls", None, [(sloping, {"name": "ramp"})])
    stored = model.stored("walls").getFeature(2).geometry()
    assert [vertex.z() for vertex in stored.vertices()] == [0, 6]
    assert not QgsWkbTypes.hasZ(model.stored("ground").wkbType())
    draw(old, "receivers", point(50, 0, 0), name="drawn", area_type="WA")
    house, drawn = levels(old)
    assert drawn == house  # 4 m high, and not on the ground
    draw(old, "point_sources", point(0, 5, 0), lw=80)
    with pytest.raises(QgsProcessingException, match="There is no height"):
        levels(old)
