"""The names that GML files give their CRS."""

from __future__ import annotations

import re

_ADV_NAMES = {"ETRS89_UTM32": 25832, "ETRS89_UTM33": 25833, **{f"DE_DHDN_3GK{z}": 31464 + z for z in (2, 3, 4, 5)}}


def epsg_code(srs_name: str) -> int:
    """The horizontal CRS's EPSG code, from a code in any spelling or a name of the German survey offices; else 0."""
    match = re.search(r"epsg\D+(?:(?:\d+\.[\d.]+|0)\D+)?(\d{4,6})", srs_name, re.IGNORECASE)
    return int(match[1]) if match else next((code for name, code in _ADV_NAMES.items() if name in srs_name), 0)
