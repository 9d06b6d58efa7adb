import re
import zipfile
from dataclasses import replace

import pytest
from shapely.geometry import MultiPolygon, box

from noiseplanner.processing.acoustics.common.messages import InputError
from noiseplanner.processing.acoustics.contingents.model import Plot, Sector, ZoneContingent
from noiseplanner.processing.acoustics.contingents.plan import Plan
from noiseplanner.processing.exchange.xplan.model import ZoningPlan
from noiseplanner.processing.exchange.xplan.reader import read_xplan
from noiseplanner.processing.exchange.xplan.writer import write_xplan
from noiseplanner.tests.support.paths import shared

X, Y = 500000.123456789, 5600000.0
REFERENCE = (X + 100, Y + 50)
RING = box(X, Y, X + 100, Y + 100).difference(box(X + 20, Y + 20, X + 40, Y + 40))
TWO_PARTS = MultiPolygon([box(X + 100, Y, X + 150, Y + 100), box(X + 160, Y, X + 200, Y + 100)])
PLAN = Plan(
    [Plot("<b>A&B</b>", RING, (60, 45), area_type="GE"), Plot("TF Süd", TWO_PARTS, (57.5, 0), area_type="GI")],
    [
        Sector("Nord", REFERENCE, 278, 142, (2, 1)),
        Sector("W1", REFERENCE, 200.5, 278, (4, 3), ("<b>A&B</b>",)),
        Sector("W2", REFERENCE, 180, 278, (6, 0), ("TF Süd",)),
    ],
    [ZoneContingent("TF Süd", "Dorf", (61, 44))],
)
ZONING = ZoningPlan(PLAN, 25832, "Gewerbe „Ost“", "Musterstadt", "00000000")


def read(tmp_path, text):
    path, warnings = tmp_path / "plan.gml", []
    path.write_text(text, encoding="utf-8")
    return read_xplan(path, warnings.append), " ".join(warnings)


def written(version="6.0", zoning=ZONING):
    return write_xplan(zoning, version).decode()


@pytest.mark.parametrize("version", ["5.4", "6.0"])
def test_a_plan_comes_back_without_loss(tmp_path, version):
    back, warnings = read(tmp_path, written(version))
    assert (back.epsg, back.name, back.municipality, back.municipality_key) == (
        25832,
        ZONING.name,
        "Musterstadt",
        "0" * 8,
    )
    assert (back.plan.sectors, back.plan.zone_contingents, warnings) == (PLAN.sectors, PLAN.zone_contingents, "")
    for plot, original in zip(back.plan.plots, PLAN.plots):
        assert (plot.name, plot.contingent, plot.area_type) == (original.name, original.contingent, original.area_type)
        assert plot.geometry.equals(original.geometry)


@pytest.mark.parametrize("version", ["5.4", "6.0"])
def test_a_plan_is_valid_against_the_schema(version):
    etree = pytest.importorskip("lxml.etree")
    folder = shared("xplanung/xsd") / f"XPlanGML_{version.replace('.', '_')}"
    schema = etree.XMLSchema(etree.parse(str(folder / "XPlanung-Operationen-offline.xsd")))
    for zoning in (ZONING, ZoningPlan(Plan(PLAN.plots[:1]), 25833, "Plain")):
        assert schema.validate(etree.fromstring(write_xplan(zoning, version))), schema.error_log


@pytest.mark.parametrize("name", ["xplan_5_4_contingents.gml", "xplan_6_0_contingents.gml"])
def test_the_sample_plans_import(name):
    plan = read_xplan(shared(f"xplanung/{name}"), pytest.fail).plan
    assert [(p.name, p.contingent, p.geometry.area, p.area_type) for p in plan.plots] == [
        ("TF1", (57, 42), 10000, "GE"),
        ("TF2", (60, 45), 15000, "GE"),
        ("TF3", (61, 46), 25000, "GE"),
    ]
    expected = [("A", 225, 315, 2), ("B", 315, 45, 14), ("C", 45, 135, 16), ("D", 135, 225, 6)]
    assert plan.sectors == [Sector(n, (500125, 5600100), start, end, (add, add)) for n, start, end, add in expected]


def test_levels_by_another_method_are_not_taken_for_contingents(tmp_path):
    back, warnings = read(tmp_path, written().replace("pegelTyp>1000", "pegelTyp>2000", 1))
    assert [plot.name for plot in back.plan.plots] == ["TF Süd"]
    assert [area.name for area in back.other_areas] == ["<b>A&B</b>"]
    assert "not contingents by DIN 45691" in warnings


def test_sectors_drawn_only_as_areas_give_their_reference_point(tmp_path):
    text = re.sub(r"<xplan:zusatzkontingent [^>]*>", "", written())
    text = re.sub(r"<xplan:BP_ZusatzkontingentLaerm .*?</xplan:BP_ZusatzkontingentLaerm>", "", text, flags=re.S)
    assert read(tmp_path, text)[0].plan.sectors == PLAN.sectors


def test_unlinked_sectors_hold_for_all_plots_with_a_warning(tmp_path):
    text = written(zoning=replace(ZONING, plan=replace(PLAN, sectors=PLAN.sectors[:1])))
    back, warnings = read(tmp_path, re.sub(r"<xplan:zusatzkontingent\w* [^>]*>", "", text))
    assert back.plan.sectors == PLAN.sectors[:1]
    assert "hold for all plots" in warnings


def test_sectors_that_are_not_read_are_named(tmp_path):
    text = written(zoning=replace(ZONING, plan=replace(PLAN, sectors=PLAN.sectors[:1])))
    unlinked = re.sub(r"<xplan:zusatzkontingentFlaeche [^>]*>", "", text)
    assert read(tmp_path, unlinked)[1] == ""
    bare = re.sub(r"(Bezugspunkt</xplan:bezeichnung>).*?</xplan:richtungssektor>", r"\1", unlinked, flags=re.S)
    for lossy in (bare, text.replace('zkWertTag uom="db">2', 'zkWertTag uom="db">1', 1)):
        assert "other values: Nord." in read(tmp_path, lossy)[1]
    no_data = re.sub(r"<xplan:richtungssektor>.*?</xplan:richtungssektor>", "", unlinked, flags=re.S)
    assert "no sectors as data" in read(tmp_path, no_data)[1]


def test_angles_beyond_the_circle_are_brought_into_it(tmp_path):
    text = written().replace('"grad">278<', '"grad">-82<').replace('"grad">142<', '"grad">502<')
    assert read(tmp_path, text)[0].plan.sectors == PLAN.sectors


def test_a_contingent_towards_one_area_is_not_taken_for_the_basic_one(tmp_path):
    text = re.sub(r"<xplan:laermkontingent>.*?</xplan:laermkontingent>", "", written(), flags=re.S)
    back, warnings = read(tmp_path, text.replace("laermkontingentGebiet>", "laermkontingent>"))
    assert back.plan.zone_contingents == PLAN.zone_contingents
    assert "TF Süd has contingents only per affected area" in warnings


def with_position(position, srs):
    text = written(zoning=ZoningPlan(Plan(PLAN.plots[:1]), 25832, "x")).replace("EPSG:25832", srs)
    return re.sub(r"(<xplan:position>).*(</xplan:position>)", rf"\1{position}\2", text, flags=re.S)


def test_arcs_are_made_straight(tmp_path):
    circle = (
        "<gml:Polygon><gml:exterior><gml:Ring><gml:curveMember><gml:Curve><gml:segments><gml:ArcString><gml:posList>"
        "0 0 50 50 100 0 50 -50 0 0</gml:posList></gml:ArcString></gml:segments></gml:Curve></gml:curveMember>"
        "</gml:Ring></gml:exterior></gml:Polygon>"
    )
    (plot,) = read(tmp_path, with_position(circle, "urn:adv:crs:ETRS89_UTM32"))[0].plan.plots
    assert plot.geometry.area == pytest.approx(3.14159 * 50**2, rel=1e-4)


@pytest.mark.parametrize("step", [1, -1])
def test_gauss_krueger_is_read_in_either_axis_order(tmp_path, step):
    area = box(3500000, 5600000, 3500100, 5600050)
    numbers = " ".join(str(value) for point in area.exterior.coords for value in point[::step])
    ring = f"<gml:LinearRing><gml:posList>{numbers}</gml:posList></gml:LinearRing>"
    text = with_position(
        f"<gml:Polygon><gml:exterior>{ring}</gml:exterior></gml:Polygon>", "urn:ogc:def:crs:EPSG::31467"
    )
    assert read(tmp_path, text)[0].plan.plots[0].geometry.equals(area)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('uom="db">60<', 'uom="db">loud<', "ekwertTag is 'loud'"),
        ('winkelAnfang uom="grad"', 'winkelAnfang uom="rad"', "winkelAnfang .* 'rad'"),
        ("EPSG:25832", "EPSG:4326", "not in metres"),
        ("xplangml/6/0", "xplangml/3/0", "is XPlanGML 3.0"),
        ("BP_Plan", "FP_Plan", "of the kind FP_Plan"),
        ("<gml:posList>", "<gml:posList>x ", "not readable"),
        ("<xplan:XPlanAuszug ", '<!DOCTYPE a [<!ENTITY b "c">]><xplan:XPlanAuszug ', "(?i)entit"),
    ],
)
def test_a_broken_plan_is_refused_with_its_cause(tmp_path, old, new, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, written().replace(old, new))


@pytest.mark.parametrize("version", ["4/0", "4/1", "5/0", "5/1", "5/2", "5/3", "6/1"])
def test_every_version_is_read(tmp_path, version):
    back, warnings = read(tmp_path, written("5.4").replace("xplangml/5/4", f"xplangml/{version}"))
    assert [plot.contingent for plot in back.plan.plots] == [(60, 45), (57.5, 0)]
    assert (back.plan.sectors, warnings) == (PLAN.sectors, "")


def test_version_4_states_the_area_type_for_a_whole_district(tmp_path):
    ring = "<g:exterior><g:LinearRing><g:posList>0 0 9 0 9 9 0 0</g:posList></g:LinearRing></g:exterior>"
    text = f"""<XPlanAuszug xmlns="http://www.xplanung.de/xplangml/4/1" xmlns:g="http://www.opengis.net/gml/3.2"
        xmlns:x="http://www.w3.org/1999/xlink"><g:Envelope srsName="EPSG:4326"/><BP_Plan/><BP_Baugebiet>
        <besondereArtDerBaulNutzung>1200</besondereArtDerBaulNutzung><flaechenteil x:href="#a"/></BP_Baugebiet>
        <BP_BaugebietsTeilFlaeche g:id="a"><position><g:Polygon srsName="EPSG:25832">{ring}</g:Polygon></position>
        </BP_BaugebietsTeilFlaeche></XPlanAuszug>"""
    assert [area.area_type for area in read(tmp_path, text)[0].other_areas] == ["WA"]


def test_an_archive_gives_its_plan(tmp_path):
    def archive(*names):
        with zipfile.ZipFile(tmp_path / "plan.zip", "w") as packed:
            packed.writestr("scan.tif.aux.xml", "<PAMDataset/>")
            for name in names:
                packed.writestr(name, written())
        return tmp_path / "plan.zip"

    for names in (["xplan.gml", "old.gml"], ["folder/Ost.GML"]):
        assert len(read_xplan(archive(*names), pytest.fail).plan.plots) == 2
    with pytest.raises(InputError, match=r"several plans: a\.gml"):
        read_xplan(archive("a.gml", "b.gml"), pytest.fail)


def test_one_bad_object_does_not_refuse_the_plan(tmp_path):
    text = written()
    start = text.index("<gml:posList>", text.index("<xplan:BP_BaugebietsTeilFlaeche"))
    sliver = text[:start] + re.sub("<gml:posList>[^<]*", "<gml:posList>0 0 9 9 9 9 0 0", text[start:], count=2)
    back, warnings = read(tmp_path, sliver)
    assert [plot.name for plot in back.plan.plots] == ["TF Süd"]
    assert "<b>A&B</b> encloses no area" in warnings
    for damaged, cause in (
        (text.replace('zusatzkontingent xlink:href="#', 'zusatzkontingent xlink:href="#lost', 1), "not in the file"),
        (text + "<!DOCTYPE html><html><br></html>", "further text after its data"),
    ):
        back, warnings = read(tmp_path, damaged)
        assert len(back.plan.plots) == 2
        assert cause in warnings
