"""Projects and styles that the first release has saved. `released/` holds styles as it wrote them."""

import lzma
import re
from pathlib import Path

import pytest
from qgis.core import QgsMapLayerStyle

from noiseplanner.plugin.project.older_projects import remove_aggregates
from noiseplanner.tests.support.layers import layer, polygon
from noiseplanner.tests.support.paths import ROOT
from noiseplanner.tests.support.scenarios import seen_in

seen = seen_in("project.older_project")
RELEASED = Path(__file__).with_name("released")
redrawn = seen_in("project.redraws")
AGGREGATE = re.compile(r"\b(aggregate|array_agg|minimum)\(")


def test_the_model_is_migrated_once_and_the_user_is_told(seen):
    (copy,) = seen["copies"]
    assert seen["format"] == "2"
    assert any(f"kept as “{copy}”" in text for text in seen["told"])


def test_its_layers_get_the_new_tables_and_fields_and_keep_their_symbols(seen):
    assert seen["missing"] == []
    assert (seen["storeys"], seen["walls keep Z"], seen["renderer"]) == (2, True, "RuleRenderer")
    assert seen["form without saving"]


def test_a_contingent_plan_survives_redraws_while_processing_looks_up_layers(redrawn):
    assert redrawn == {"new": 300, "released": 300}


@pytest.mark.parametrize("name", ["sectors", "printed_sectors", "emission"])
def test_released_styles_lose_their_aggregates_and_keep_the_users_changes(qgis, name):
    values = {"name": "a", "period": "day", "from_deg": 0, "to_deg": 90, "ref_x": 1, "ref_y": 1}
    styled = layer(*[(polygon([(0, 0), (0, 9), (9, 0)]), values)] * 2)
    manager, qml = styled.styleManager(), lzma.decompress((RELEASED / f"{name}.qml.xz").read_bytes()).decode()
    QgsMapLayerStyle(qml).writeToLayer(styled)
    styled.renderer().symbol().setOpacity(0.5)
    manager.addStyleFromLayer("spare")
    assert AGGREGATE.search(manager.style("spare").xmlData())
    remove_aggregates(styled)
    assert [name for name in manager.styles() if AGGREGATE.search(manager.style(name).xmlData())] == []
    assert styled.renderer().symbol().opacity() == 0.5


def test_no_style_of_today_has_an_aggregate():
    folders = (ROOT / "processing/layers/styles", ROOT / "processing/layers/model")
    assert [path.name for folder in folders for path in folder.glob("*.py") if AGGREGATE.search(path.read_text())] == []
