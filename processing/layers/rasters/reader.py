"""Reading noise maps for further use, and writing what is made of them."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from osgeo import gdal, gdal_array
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer, QgsRectangle

from ...acoustics.common.arrays import Bools, Floats
from ...acoustics.common.feedback import Feedback
from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import InputError, tr
from ...acoustics.mapping.grid import Grid, Tile
from ...exchange.gdal_support import SOFTWARE_KEY
from .map_gaps import GAPS, gaps_text, read_gaps
from .writer import write_levels

# The metadata item QUANTITY tells these from levels.
DIFFERENCE, EXCESS = "difference", "excess"
# Metadata items of a map by the RLS-19 and Schall 03: it is rated as they round, and some traffic may be unknown.
ROUNDED_UP, UNKNOWN_PERIODS = "ROUNDED_UP", "UNKNOWN_PERIODS"

_EMPTY_ITEMS = "EMPTY_ITEMS"
_MOST_CELLS = 50_000_000
_LOUDEST = 200.0
_WKT = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL


@dataclass(frozen=True, eq=False)
class LevelGrid:
    """A noise map in memory, with its bands and the conditions under which it was calculated."""

    name: str
    crs: QgsCoordinateReferenceSystem
    grid: Grid
    bands: Sequence[str]  # their names; "" where they have none
    values: Floats  # (bands, rows, columns): NaN is not calculated, -inf is silent
    metadata: Mapping[str, str]
    resampled: bool = False
    vacant: Bools | None = None  # the cells known to need no level, as in buildings; None if the map does not say

    def gaps(self) -> Bools:
        """The cells whose level is unknown, if only in one band."""
        empty = np.isnan(self.values).any(axis=0)
        return empty if self.vacant is None else empty & ~self.vacant

    @property
    def quantity(self) -> str:
        return self.metadata.get("QUANTITY", "")

    @property
    def transform(self) -> tuple[float, ...]:
        return self.grid.west, self.grid.cell, 0.0, self.grid.north, 0.0, -self.grid.cell

    @property
    def extent(self) -> QgsRectangle:
        return QgsRectangle(*_bounds(self.grid))

    def band_index(self, band: str) -> int:
        """The index of a band given by its name or its number."""
        names = [name.casefold() for name in self.bands]
        if band and band.casefold() in names:
            return names.index(band.casefold())
        if band.isdecimal() and 1 <= int(band) <= len(names):
            return int(band) - 1
        message = tr("The grid “{layer}” has no band “{band}”. Choose one of these: {bands}.")
        choices = ", ".join(name or str(number) for number, name in enumerate(self.bands, 1))
        raise InputError(message.format(layer=self.name, band=band, bands=choices))

    def only(self, band: str) -> LevelGrid:
        """The map with this band alone. Without a name it is the day's, or the first."""
        by_day = next((name for name in self.bands if name.endswith("_day")), "1")
        index = self.band_index(band or by_day)
        return replace(self, bands=[self.bands[index]], values=self.values[index : index + 1])

    def require_levels(self) -> LevelGrid:
        if self.quantity:
            raise InputError(tr("The grid “{layer}” holds differences. Choose one of levels.").format(layer=self.name))
        return self

    def write(self, path: Path, feedback: Feedback) -> None:
        def window(tile: Tile) -> Floats:
            values = self.values[:, tile.row : tile.row + tile.rows, tile.column : tile.column + tile.columns]
            return np.where(np.isfinite(values), values, np.nan)

        empty = " ".join(key for key, value in self.metadata.items() if not value)
        metadata = {**self.metadata, _EMPTY_ITEMS: empty}
        if self.vacant is not None and not self.quantity:
            metadata[GAPS] = gaps_text(self.grid, self.gaps())
        write_levels(path, self.grid, self.crs, self.bands, window, metadata, feedback)


def read_grid(layer: QgsRasterLayer, crs: QgsCoordinateReferenceSystem, onto: Grid | None = None) -> LevelGrid:
    """Read a noise map in square cells of `crs`, or in the cells of `onto`."""
    source = gdal.Open(layer.source()) if layer.providerType() == "gdal" else None
    if source is None:
        raise InputError(tr("The grid “{layer}” is no file. Export it as a GeoTIFF.").format(layer=layer.name()))
    if not layer.crs().isValid():
        raise InputError(tr("The grid “{layer}” has no CRS. Assign its CRS.").format(layer=layer.name()))
    own = _cells(source) if layer.crs() == crs else None
    grid = onto or own or _warped_cells(source, layer.crs(), crs)
    if grid.columns * grid.rows > _MOST_CELLS:
        message = tr("The grid “{layer}” has {count} cells, and the limit is {limit}. Clip it to the area you need.")
        raise InputError(message.format(layer=layer.name(), count=grid.columns * grid.rows, limit=_MOST_CELLS))
    dataset = source if grid == own else _warped(source, layer.crs(), crs, grid)
    originals = [source.GetRasterBand(number + 1) for number in range(source.RasterCount)]
    values = np.array([_read_band(dataset.GetRasterBand(number), band) for number, band in enumerate(originals, 1)])
    _check_range(values, layer.name())
    names = [band.GetDescription() for band in originals]
    resampled = own is None or not _same_lattice(own, grid)
    calculated = _calculated(source)
    if calculated is not None and grid != own:
        calculated = _warped_mask(calculated, source, layer.crs(), crs, grid)
    # Every source runs in la, so a rating level that is missing beside it is a silent period, unless a gap is recorded.
    heard = np.isfinite(values[names.index("la")]) if "la" in names else np.zeros(values.shape[1:], bool)
    if source.GetMetadataItem(ROUNDED_UP):  # a traffic map has no la, and is silent where another band is heard
        heard = np.isfinite(values).any(axis=0)
    values[np.isnan(values) & (heard if calculated is None else heard & calculated)] = -np.inf
    vacant = None if calculated is None else calculated & np.isnan(values).any(axis=0)
    return LevelGrid(layer.name(), crs, grid, names, values, _metadata(source), resampled, vacant)


def _calculated(dataset: gdal.Dataset) -> Bools | None:
    cells = _cells(dataset)
    if cells is None or cells.columns * cells.rows > _MOST_CELLS:
        return None
    gaps = read_gaps(dataset.GetMetadataItem(GAPS) or "", cells)
    return None if gaps is None else ~gaps


def _warped_mask(
    mask: Bools, source: gdal.Dataset, own: QgsCoordinateReferenceSystem, crs: QgsCoordinateReferenceSystem, grid: Grid
) -> Bools:
    """True where only true cells of the source contribute."""
    dataset = gdal_array.OpenArray(mask.astype(np.uint8))
    dataset.SetGeoTransform(source.GetGeoTransform())
    return np.asarray(_warped(dataset, own, crs, grid).ReadAsArray() > 0.999)


def _metadata(dataset: gdal.Dataset) -> dict[str, str]:
    """A GeoTIFF drops empty items, yet "no area type" must not read as "unknown"."""
    items = {key: value for key, value in dataset.GetMetadata().items() if key not in (GAPS, SOFTWARE_KEY)}
    is_calculated = "TOLERANCE" in items  # by `noisegrid`, which records all its parameters
    empty = ["AREA_TYPE", "VARIANT"] if is_calculated else items.pop(_EMPTY_ITEMS, "").split()
    return {**dict.fromkeys(empty, ""), **items}


def _cells(dataset: gdal.Dataset) -> Grid | None:
    """The raster's grid; None unless the cells are square and upright."""
    west, width, turn, north, shear, height = dataset.GetGeoTransform()
    is_plain = width > 0 and math.isclose(width, -height, rel_tol=1e-9) and not turn and not shear
    return Grid(west, north, width, dataset.RasterXSize, dataset.RasterYSize, 0.0) if is_plain else None


def _bounds(grid: Grid) -> tuple[float, float, float, float]:
    return grid.west, grid.north - grid.rows * grid.cell, grid.west + grid.columns * grid.cell, grid.north


def _same_lattice(one: Grid, other: Grid) -> bool:
    shifts = np.array([one.west - other.west, one.north - other.north]) / one.cell
    return math.isclose(one.cell, other.cell) and bool(np.allclose(shifts, shifts.round(), rtol=0, atol=1e-6))


def _warped_cells(source: gdal.Dataset, own: QgsCoordinateReferenceSystem, crs: QgsCoordinateReferenceSystem) -> Grid:
    warped = gdal.AutoCreateWarpedVRT(source, own.toWkt(_WKT), crs.toWkt(_WKT))
    grid = _cells(warped) if warped else None
    if grid is None:
        raise InputError(tr("The grid's coordinates do not fit its CRS. Assign the CRS in which it was made."))
    return grid


def _warped(
    source: gdal.Dataset, own: QgsCoordinateReferenceSystem, crs: QgsCoordinateReferenceSystem, grid: Grid
) -> gdal.Dataset:
    return gdal.Warp(
        "",
        source,
        format="MEM",
        srcSRS=own.toWkt(_WKT),
        dstSRS=crs.toWkt(_WKT),
        outputBounds=_bounds(grid),
        width=grid.columns,
        height=grid.rows,
        resampleAlg="bilinear",
        outputType=gdal.GDT_Float32,
        dstNodata=math.nan,
        warpOptions=["UNIFIED_SRC_NODATA=NO"],
    )


def _read_band(band: gdal.Band, original: gdal.Band) -> Floats:
    values = np.where(band.GetMaskBand().ReadAsArray(), band.ReadAsArray(), np.nan).astype(np.float32)
    return values * np.float32(original.GetScale() or 1) + np.float32(original.GetOffset() or 0)


def _check_range(values: Floats, name: str) -> None:
    wrong = values[(values > _LOUDEST) | (np.isfinite(values) & (values < -5 * _LOUDEST))]
    if wrong.size:
        message = tr(
            "The grid “{layer}” holds {value}, which is no sound level. Choose a noise map, or declare that value "
            "as NoData in the file."
        )
        raise InputError(message.format(layer=name, value=format_number(float(wrong[0]), trim=True)))
