"""GDAL's failures as named errors, whether or not some plugin has switched GDAL's exceptions on."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from osgeo import gdal

from ..acoustics.common.messages import InputError, tr


@contextmanager
def reading(name: str) -> Iterator[None]:
    """Within the block, pass what GDAL returns through `checked`."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    gdal.ErrorReset()
    try:
        yield
    except RuntimeError as error:
        message = tr("The file {file} cannot be read ({reason}). Download or export it again, with its side files.")
        raise InputError(message.format(file=name, reason=str(error) or tr("unknown format"))) from error
    finally:
        gdal.PopErrorHandler()


def checked(result: Any) -> Any:
    if result is None or gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise RuntimeError(gdal.GetLastErrorMsg())
    return result
