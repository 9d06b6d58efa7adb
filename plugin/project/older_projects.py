"""Bringing a project of an earlier release up to date: its noise model, its forms and its styles."""

from __future__ import annotations

import html
from pathlib import Path

from qgis.core import QgsDataProvider, QgsMapLayer, QgsMapLayerStyle, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ...processing.algorithms.data.new_model import SOURCE_TERMS
from ...processing.layers.model.forms import has_form, set_form
from ...processing.layers.model.geopackage import open_table
from ...processing.layers.model.migration import migrate, needs_migration
from ...processing.layers.model.noise_model import NoiseModel
from ...processing.layers.model.tables import TABLES
from ...processing.layers.styles import emission, sectors

# The aggregates of the first release's styles.
_BY_REFERENCE = """group_by:=concat("ref_x", ' ', "ref_y")"""
_END_IS_FREE = f'not array_contains(array_agg("from_deg" % 360, {_BY_REFERENCE}), "to_deg" % 360)'
_FIRST_SECTOR = f"$id = minimum($id, {_BY_REFERENCE})"
_FIRST_PERIOD = '$id = minimum($id, "name")'


def update_model(model: NoiseModel) -> Path | None:
    """Migrate the file if it needs that, and let its layers follow. Returns the copy of the old file, if any.

    None of its layers may be in edit mode. Raises InputError.
    """
    done = migrate(model.path, SOURCE_TERMS) if needs_migration(model.path, SOURCE_TERMS) else None
    for layer in model.project.mapLayers().values():
        key = model.key_of(layer)
        if key and done:
            layer.dataProvider().reloadData()
            layer.setDataSource(layer.source(), layer.name(), "ogr", QgsDataProvider.ProviderOptions())
        if key and not has_form(layer, TABLES[key].schema):
            set_form(layer, TABLES[key].schema)
    for key in done.new_tables if done else ():
        _add_table(model, key)
    return done.old_copy if done else None


def _add_table(model: NoiseModel, key: str) -> None:
    """Add its layer to the group of its section."""
    root = model.project.layerTreeRoot()
    siblings = (model.shown(other) for other, table in TABLES.items() if table.section is TABLES[key].section)
    nodes = (root.findLayer(layer) for layer in (*siblings, model.shown("receivers")) if layer is not None)
    group = next((node.parent() for node in nodes if node is not None), root)
    layer = model.project.addMapLayer(open_table(model.path, key), False)
    if layer is not None:
        group.addLayer(layer).setExpanded(False)


def remove_aggregates(layer: QgsMapLayer) -> None:
    """Replace the first release's aggregates in all of a layer's styles, and keep what the user has changed there.

    While an aggregate is drawn, any Processing algorithm that looks up a layer can crash QGIS.
    """
    names = {name.casefold() for name in layer.fields().names()} if isinstance(layer, QgsVectorLayer) else set()
    if not ({"ref_x", "from_deg"} <= names or {"name", "period"} <= names):
        return
    manager = layer.styleManager()
    for name in manager.styles():
        old = manager.style(name).xmlData()
        new = _without_aggregates(old, layer)
        if new == old:
            continue
        if name == manager.currentStyle():
            document = QDomDocument()
            document.setContent(new)
            layer.importNamedStyle(document, QgsMapLayer.StyleCategory.Symbology | QgsMapLayer.StyleCategory.Labeling)
        else:
            manager.removeStyle(name)
            manager.addStyle(name, QgsMapLayerStyle(new))


def _without_aggregates(xml: str, layer: QgsVectorLayer) -> str:
    xml = xml.replace(_in_xml(f"if({_END_IS_FREE},"), "if(true,")  # both rays of a sector are drawn
    for old, new in (
        (_END_IS_FREE, sectors.end_is_free),
        (_FIRST_SECTOR, sectors.is_first_sector),
        (_FIRST_PERIOD, emission.is_first_period),
    ):
        if _in_xml(old) in xml:
            xml = xml.replace(_in_xml(old), _in_xml(new(layer)))
    return xml


def _in_xml(expression: str) -> str:
    """Return it as Qt writes an attribute."""
    return html.escape(expression, quote=False).replace('"', "&quot;")
