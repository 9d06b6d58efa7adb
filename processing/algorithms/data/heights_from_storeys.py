"""Heights for footprints from OpenStreetMap and ALKIS."""

from __future__ import annotations

from typing import Any

from ...acoustics.common.messages import tr, translatable
from ...layers.imports.building_heights import footprint_row, foreign_fields, reported, with_wings_cut_out
from ...layers.scene.building_kinds import classified
from ...layers.schema import Geometry
from ...layers.schemas.common import HEIGHT
from ...layers.schemas.imported_buildings import FOOTPRINTS, HEIGHT_SOURCE, OPEN, STOREYS, USE
from ...layers.styles.site import style_buildings
from ..base import Group, NoiseAlgorithm
from ..run import Run
from ._imports import add_height_parameters, height_rule

_PICKERS = {"height": "HEIGHT_FIELD", "storeys": "STOREYS_FIELD", "attics": "ATTICS_FIELD", "use": "USE_FIELD"}


class HeightsFromStoreys(NoiseAlgorithm):
    """The algorithm “Heights from storeys”."""

    ID = "buildingheights"
    TITLE = translatable("Heights from storeys")
    GROUP = Group.DATA
    TAGS = translatable("OpenStreetMap, OSM, ALKIS, cadastre, buildings, storeys, levels, height")
    HELP = translatable(
        "Gives footprints from OpenStreetMap or ALKIS a height: the one that they state, else the height of their "
        "storeys plus an addition for plinth and roof, else an assumed one. The field “h_source” tells which.\n\n"
        "The usual field names of both sources are recognised. Underground buildings are left out. Check the assumed "
        "heights near your sources and receivers, or use the official 3D buildings, which have measured ones."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_layer("INPUT", FOOTPRINTS)
        for field, name in _PICKERS.items():
            self.add_picker(name, "INPUT", field)
        add_height_parameters(self, advanced=False)
        self.add_sink("OUTPUT", tr("Buildings"), Geometry.POLYGON)

    def calculate(self, run: Run) -> None:
        reader, rule, feedback = run.reader, height_rule(run), run.progress(30, 90)
        picked = foreign_fields(self.parameterAsSource(run.parameters, "INPUT", run.context).fields().names())
        picked.update({field: run.text(name) for field, name in _PICKERS.items() if run.text(name)})
        footprints = reader.read("INPUT", FOOTPRINTS, picked)
        run.check()
        if picked:
            footprints.note(tr("These fields are used: {fields}.").format(fields=", ".join(picked.values())))
        kinds, rows, structures = classified(footprints), [], []
        for number, (record, (use, structure)) in enumerate(kinds.items()):
            feedback.report(number / len(kinds))
            if row := footprint_row(record, use, structure, rule):
                rows.append(row)
                structures.append(structure)
        if len(rows) < len(kinds):
            message = tr("Features left out because they lie underground or are no buildings: {count}.")
            footprints.note(message.format(count=len(kinds) - len(rows)))
        rows = with_wings_cut_out(rows, structures, run.findings)
        rows = reported(rows, run.flag("KEEP_OPEN"), run.findings)
        fields = (HEIGHT, HEIGHT_SOURCE, STOREYS, USE, OPEN)
        run.outputs.write("OUTPUT", fields, rows, Geometry.POLYGON, keep=footprints, style=style_buildings)
