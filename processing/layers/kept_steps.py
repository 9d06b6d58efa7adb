"""The slow steps of reading a site, whose results can be kept from one run to the next."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, Callable, TypeVar

from qgis.core import QgsRectangle

from .findings import Finding, Findings, Severity
from .records import RecordTable

T = TypeVar("T")
_LEAST_SURROUNDINGS = 200.0  # m round the sources and the map, within which a preview needs the true ground


class Steps:
    """Takes each step whenever it is asked for, as a single run does."""

    def result(self, name: str, inputs: Callable[[], object], findings: Findings, step: Callable[[], T]) -> T:
        """Return what `step` gives. `inputs` gives all that this depends on, in a form that can be compared."""
        return step()

    def table(self, name: str, crs: str, findings: Findings, read: Callable[[], RecordTable]) -> RecordTable:
        """Return the records of the layer parameter `name`."""
        return read()

    def area(self, needed: QgsRectangle, core: QgsRectangle) -> QgsRectangle:
        """Return where to read the terrain. `needed` is `core`, round sources and receivers, with its surroundings."""
        return needed


class KeptSteps(Steps):
    """Repeats a step only if its inputs have changed. It serves the runs of one calculation, one at a time."""

    def __init__(self, lender: KeptSteps | None = None) -> None:
        """With a `lender`, it also uses that one's results, and may read more or less terrain than a first run."""
        self._lender = lender
        self._area: QgsRectangle | None = None
        # By parameter: what the layer or raster holds now. One that is not named here is read each time.
        self.contents: Mapping[str, object] = {}
        self._kept: dict[str, tuple[object, Any, list[Finding]]] = {}

    def result(self, name: str, inputs: Callable[[], object], findings: Findings, step: Callable[[], T]) -> T:
        now = self.contents.get(name), inputs()
        known = (each._kept[name] for each in (self._lender, self) if each and name in each._kept)
        if kept := next((each for each in known if each[0] == now), None):
            _, value, found = self._kept[name] = kept
            for finding in found:
                findings.add(finding)
        else:
            before = set(findings)
            value = step()
            found = [finding for finding in findings if finding not in before]
            if not any(finding.severity is Severity.ERROR for finding in found):  # an error also marks its record
                self._kept[name] = now, value, found
        return value  # type: ignore[no-any-return]

    def area(self, needed: QgsRectangle, core: QgsRectangle) -> QgsRectangle:
        least = core.buffered(_LEAST_SURROUNDINGS).intersect(needed)
        known = (self._area, self._lender._area) if self._lender else ()
        self._area = next((each for each in known if each is not None and each.contains(least)), needed)
        return self._area

    def table(self, name: str, crs: str, findings: Findings, read: Callable[[], RecordTable]) -> RecordTable:
        if name not in self.contents:
            return read()
        # A run corrects its records, so it gets copies.
        kept = self.result(name, lambda: crs, findings, read)
        table = replace(kept, findings=findings, compared=set(), explained=set())
        table.all_records = [
            replace(each, table=table, values=dict(each.values), filled=set(each.filled), faults=set(each.faults))
            for each in kept.all_records
        ]
        return table
