"""A traffic map whose levels fall evenly to the east, so that its areas have a closed form."""

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from noiseplanner.processing.acoustics.common.feedback import NO_FEEDBACK
from noiseplanner.processing.acoustics.mapping.grid import Grid
from noiseplanner.processing.layers.rasters.reader import LevelGrid

from ..layers import CRS, ORIGIN, box, layer, point
from ..running import run

BANDS = ["lr_day", "lr_night", "road_day", "road_night", "rail_day", "rail_night"]


def road_map(path, loudest=70.0, hole=False):
    """100 m square: `loudest` − x / 5 by day, and 5 dB less at night."""
    day = np.tile(loudest - np.arange(2.5, 100, 5) / 5, (20, 1))
    if hole:
        day[10, 10] = np.nan
    values = np.array([day, day - 5, day, day - 5, day * np.nan, day * np.nan])
    cells = Grid(ORIGIN[0], ORIGIN[1] + 100, 5, 20, 20, 4)
    LevelGrid("", QgsCoordinateReferenceSystem(CRS), cells, BANDS, values, {"METHODS": "RLS_19"}).write(
        path, NO_FEEDBACK
    )
    return str(path)


def outdoor_grid(folder, log=None, **parameters):
    """Within a plan of 80 m square, and without commercial noise unless it is asked for."""
    usual = {"BOUNDARY": layer((box(10, 10, 90, 90), {})), "COMMERCIAL": False, "OUTPUT": str(folder / "outdoor.tif")}
    if "GRID" not in parameters:
        usual["GRID"] = road_map(folder / "roads.tif")
    return run("outdoorgrid", log, **{**usual, "OUTPUT_AREAS": "memory:", **parameters})


def facade_points(**more):
    """Two points of house A with three storeys, and one of house B with one."""
    levels = {("A", 0): [(58.2, 44), (60.1, 46), (59.4, 47)], ("A", 10): [(50, 40)] * 3, ("B", 30): [(54.4, 41)]}
    features = []
    for (building, x), storeys in levels.items():
        for storey, (day, night) in enumerate(storeys):
            values = {"building": building, "storey": storey, "facing": 180, "lr_day": day, "lr_night": night}
            rating = {"exc_day": round(day) - 55, "exc_night": night - 45, "table": "yes" if x == 30 else None}
            features.append((point(x, 0), {"name": f"{building} {x} {storey}", **values, **rating, **more}))
    return layer(*features, name="façades")
