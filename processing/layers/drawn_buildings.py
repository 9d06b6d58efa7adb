"""Buildings one by one, as they are drawn. For the propagation, neighbours of one height are merged."""

from __future__ import annotations

import numpy as np

from ..acoustics.bands import BAND_COUNT
from ..acoustics.geometry.shapes import flat, parts
from ..acoustics.scene import Building
from .obstacles import ObstacleReader
from .records import Record, Table


class DrawnBuildingReader(ObstacleReader):
    def drawn_buildings(self, table: Table, default_height: float | None) -> tuple[list[Building], list[Record]]:
        """A building for each part of each record, and that record. They may overlap, and carry no absorption."""
        buildings, owners = [], []
        for record, base in zip(table.records, self._bases(table.records)):
            self._progress(0.0)
            roof = self._roof(record, base, default_height is not None)
            if roof is None and default_height is not None:
                roof = base + default_height
            if roof is None:
                continue
            for part in parts(flat(record.geometry)):
                buildings.append(Building(part, roof, np.zeros(BAND_COUNT), base, record.name))
                owners.append(record)
        return buildings, owners
