"""The stated limits on the size of a job. They lie well above real projects, and are checked before any work."""

from __future__ import annotations

import math

from .formatting import format_number
from .messages import InputError, tr

MAX_CELLS = 25_000_000
MAX_FEATURES = 1_000_000
MAX_FILE_BYTES = 4_000_000_000


def check_cells(width: float, height: float, cell: float, limit: int = MAX_CELLS) -> None:
    """Refuse a grid over `width` by `height` metres with too many cells, and name a cell size that would do."""
    if not (cell > 0 and math.isfinite(width * height / cell / cell)):
        raise InputError(tr("The extent or the cell size is not usable. Check both, and the CRS of the extent."))

    def count(size: float) -> int:
        return math.ceil(width / size) * math.ceil(height / size)

    if count(cell) <= limit:
        return
    sizes = (step * 10.0**power for power in range(-2, 300) for step in (1, 2, 5))
    enough = next(size for size in sizes if count(size) <= limit)
    message = tr(
        "The grid would have {count} cells over {width} m by {height} m; the limit is {limit}. "
        "Use a cell size of {size} m or a smaller extent, and check the CRS of the extent."
    )
    lengths = {"width": format_number(width, 0), "height": format_number(height, 0)}
    raise InputError(
        message.format(count=count(cell), limit=limit, size=format_number(enough, 2, trim=True), **lengths)
    )


def check_features(count: int, limit: int | None = None) -> None:
    limit = limit or MAX_FEATURES
    if count > limit:
        message = tr("There are {count} features; the limit is {limit}. Select or clip the part that is needed.")
        raise InputError(message.format(count=count, limit=limit))


def check_rows(name: str, count: int) -> None:
    if count > MAX_FEATURES:
        message = tr("The table {file} has {count} rows; the limit is {limit}. Split it.")
        raise InputError(message.format(file=name, count=count, limit=MAX_FEATURES))


def check_receivers(count: int) -> None:
    """Refuse to place about `count` receivers if that is too many."""
    if count > MAX_FEATURES:
        message = tr(
            "There would be about {count} receivers; the limit is {limit}. Use a greater spacing, or select the "
            "features that are needed."
        )
        raise InputError(message.format(count=count, limit=MAX_FEATURES))


def check_file_size(name: str, size: int, limit: int = MAX_FILE_BYTES) -> None:
    """Refuse a file that is larger than `limit`. For a member of an archive, `size` is the unpacked one."""
    if size > limit:
        message = tr("The file “{name}” has {size} MB; the limit is {limit} MB. Split it into smaller files.")
        raise InputError(message.format(name=name, size=math.ceil(size / 1e6), limit=round(limit / 1e6)))
