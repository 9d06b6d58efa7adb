"""Plain values of GML features, in any version's namespace."""

from __future__ import annotations

import math
from xml.etree.ElementTree import Element  # nosec B405  # parsed by safe_xml

from .safe_xml import local_name


def gml_id(element: Element) -> str:
    return next((value for key, value in element.attrib.items() if key.endswith("}id")), "")


def child_text(element: Element, name: str) -> str:
    """The first text in or below the first child of this name."""
    texts = (text.strip() for child in element if local_name(child) == name for text in child.itertext())
    return next(filter(None, texts), "")


def child_number(element: Element, name: str) -> float | None:
    return positive_number(child_text(element, name))


def positive_number(value: object) -> float | None:
    """The value if it is a positive number, else None. Official data write 0 or -1 for "unknown"."""
    try:
        number = float(str(value).replace(",", "."))
    except ValueError:
        return None
    return number if 0 < number < math.inf else None
