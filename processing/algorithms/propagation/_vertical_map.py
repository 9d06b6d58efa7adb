"""What the algorithms for vertical noise maps share: the line, the cells and the outputs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsProcessingParameterFileDestination, QgsRectangle
from shapely.geometry import Point

from ...acoustics.bands import to_energy, to_level
from ...acoustics.common.arrays import Floats
from ...acoustics.common.messages import InputError, tr
from ...acoustics.geometry.shapes import parts, vertices
from ...acoustics.mapping.extent import require_sources_near
from ...acoustics.mapping.vertical import VerticalJob, plan_points, vertical_grid
from ...acoustics.propagation import Propagator
from ...acoustics.protocol.section import section_along
from ...acoustics.results import PeriodWeights
from ...acoustics.scene import Scene
from ...layers.mitigation.schemas import SECTION_FIELDS, SECTION_LINES
from ...layers.records import RecordTable
from ...layers.schema import Field, Geometry
from ...layers.sinks import Row
from ...reports.vertical_map import VerticalMap, write_vertical_maps
from ..base import NoiseAlgorithm
from ..run import Run


@dataclass(frozen=True, eq=False)
class Sound:
    """What a vertical map is calculated from."""

    scene: Scene
    parts: Sequence[tuple[Propagator, PeriodWeights]]  # whose energies add up
    periods: Sequence[Field]  # the rating level of each
    method: str


class VerticalMapAlgorithm(NoiseAlgorithm):
    """Calculates the levels in the vertical section along each line. A subclass writes `read_sound`."""

    def add_lines(self) -> None:
        self.add_layer("SECTION_LINES", SECTION_LINES)

    def add_section_parameters(self) -> None:
        self.add_number("CELL_SIZE", tr("Cell size [m]"), 1, 0.1, 100, tr("Half the size gives four times the cells."))
        help = tr("Above the highest ground, roof or wall along the line.")
        self.add_number("HEADROOM", tr("Height of the map [m]"), 10, 1, 500, help)
        help = tr("0 calculates every cell in full.")
        self.add_number("TOLERANCE", tr("Tolerance [dB]"), 0.5, 0, 3, help, advanced=True)
        picture = QgsProcessingParameterFileDestination("OUTPUT", tr("Vertical noise map"), "PDF (*.pdf);;PNG (*.png)")
        self.add(picture, tr("An A4 sheet for each line."))
        help = tr("A 3D point for each cell in the open air, with its levels.")
        self.add_sink("OUTPUT_POINTS", tr("Levels in the section"), Geometry.POINT, help, optional=True)

    def read_sound(self, run: Run, area: QgsRectangle) -> Sound:
        raise NotImplementedError

    def calculate(self, run: Run) -> None:
        table = run.read("SECTION_LINES")
        lines = [(record, vertices(part)[:, :2]) for record in table for part in parts(record.geometry)]
        as_png = _is_png(run, table, len(lines))
        corners = np.concatenate([line for _, line in lines])
        bounds = (*(corners.min(axis=0) - 1), *(corners.max(axis=0) + 1))
        sound, maps = self.read_sound(run, QgsRectangle(*bounds)), []
        rows: list[Row] = []
        require_sources_near(bounds, sound.scene.sources)
        variant = tr("Variant: {name}").format(name=run.text("VARIANT")) if run.text("VARIANT") else ""
        feedback, steps = run.progress(3, 97), len(lines) * len(sound.parts)
        for number, (record, line) in enumerate(lines):
            section = section_along(sound.scene, np.column_stack([line, np.zeros(len(line))]))
            if not sound.scene.terrain.covers(*plan_points(line, section.ground[:, 0])).all():
                record.warn(tr("Part of it lies outside the terrain, and stays white. Shorten it."))
            top = max(section.ground[:, 1].max(), *(block.top for block in section.blocks), -np.inf)
            grid = vertical_grid(line, top + run.number("HEADROOM"), run.number("CELL_SIZE"), sound.scene.terrain)
            energy = np.zeros((len(sound.periods), grid.rows, grid.columns))
            for step, (propagator, weights) in enumerate(sound.parts, number * len(sound.parts)):
                job = VerticalJob(propagator, grid, weights, run.number("TOLERANCE"), line)
                energy += np.nan_to_num(to_energy(job.levels(feedback.step(step / steps, (step + 1) / steps))))
            levels = np.where(energy > 0, to_level(energy), np.nan)
            shown = {tr(field.label): own for field, own in zip(sound.periods, levels) if not np.isnan(own).all()}
            if not shown:
                record.error(tr("No sound reaches the open air along it. Check the line and the operating days."))
                continue
            title = " – ".join(filter(None, [self.displayName(), record["name"]]))
            subtitle = "; ".join(filter(None, [sound.method, variant]))
            maps.append(VerticalMap(title, subtitle, line, sound.scene, section, grid, shown))
            rows += _rows(record.name, job, sound.periods, levels) if run.outputs.wanted("OUTPUT_POINTS") else []
        run.check()
        write_vertical_maps(maps, run.outputs.file("OUTPUT"), as_png)
        run.outputs.write("OUTPUT_POINTS", (*SECTION_FIELDS, *sound.periods), rows, Geometry.POINT)


def _is_png(run: Run, table: RecordTable, count: int) -> bool:
    """Whether the picture is a PNG. Stops the run if the lines cannot be drawn into it."""
    suffix = run.outputs.final_path("OUTPUT").suffix.lower()
    if suffix not in (".pdf", ".png"):
        raise InputError(tr("A vertical noise map is a PDF or a PNG. End the file's name with .pdf or .png."))
    if not table.all_records:
        table.error(tr("There is no line. Draw one along which the section is to run."))
    elif suffix == ".png" and count > 1:
        table.error(tr("A PNG holds one section. Select one line, or write a PDF."))
    run.check()
    return suffix == ".png"


def _rows(name: str, job: VerticalJob, periods: Sequence[Field], levels: Floats) -> Iterator[Row]:
    rows, columns = np.nonzero(~np.isnan(levels).all(axis=0))
    points, along = job.places(columns, rows)[0], job.grid.centres(columns, rows)[0]
    ground = job.propagator.scene.terrain.elevation(points[:, 0], points[:, 1])
    for point, station, foot, own in zip(points, along, ground, levels[:, rows, columns].T):
        values = {"name": name, "station": station, "height": point[2] - foot, "elevation": point[2]}
        yield Row(values | {field.name: level for field, level in zip(periods, own)}, Point(*point))
