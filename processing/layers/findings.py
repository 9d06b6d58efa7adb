"""The errors, warnings and notes of a run, gathered so that they are reported together."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum

from qgis.core import QgsProcessingFeedback

from ..acoustics.common.messages import InputError, tr

_SHOWN_OF_A_KIND = 10
_LONGEST_VALUE = 60


class Severity(Enum):
    """How serious a finding is. Only an error stops the run."""

    ERROR = "error"
    WARNING = "warning"
    NOTE = "note"


@dataclass(frozen=True)
class Finding:
    """One message about the input, with the layer, feature and field that it concerns."""

    severity: Severity
    text: str  # whole translated sentences: the cause, then the remedy
    layer: str = ""
    feature: str = ""
    field: str = ""
    value: str = ""
    location: tuple[float, float] | None = None  # in the working CRS
    feature_id: int | None = None

    def __str__(self) -> str:
        value = self.value if len(self.value) <= _LONGEST_VALUE else self.value[:_LONGEST_VALUE] + "…"
        places = (
            self.layer and tr("Layer “{layer}”").format(layer=self.layer),
            self.feature,
            self.field and tr("field “{field}”").format(field=self.field),
            value and tr("value “{value}”").format(value=value),
        )
        place = ", ".join(filter(None, places))
        return f"{place}: {self.text}" if place else self.text


class FindingsFeedback(QgsProcessingFeedback):
    """A feedback that also gets a run's findings as objects, errors included."""

    def __init__(self) -> None:
        super().__init__()
        self.findings: list[Finding] = []


class Findings:
    """All findings of a run."""

    def __init__(self) -> None:
        self._all: dict[Finding, None] = {}
        self._logged = 0

    def __iter__(self) -> Iterator[Finding]:
        return iter(self._all)

    def add(self, finding: Finding) -> None:
        self._all[finding] = None

    def clear(self) -> None:
        self._all.clear()
        self._logged = 0

    def error(self, text: str, layer: str = "") -> None:
        self.add(Finding(Severity.ERROR, text, layer))

    def warn(self, text: str, layer: str = "") -> None:
        self.add(Finding(Severity.WARNING, text, layer))

    def note(self, text: str, layer: str = "") -> None:
        self.add(Finding(Severity.NOTE, text, layer))

    def of(self, severity: Severity) -> list[Finding]:
        return [finding for finding in self if finding.severity is severity]

    def log(self, feedback: QgsProcessingFeedback) -> None:
        """Show the notes and warnings that have not been shown yet."""
        fresh = list(self)[self._logged :]
        self._logged += len(fresh)
        if isinstance(feedback, FindingsFeedback):
            feedback.findings += fresh
        for severity, push in ((Severity.NOTE, feedback.pushInfo), (Severity.WARNING, feedback.pushWarning)):
            for line in summary([finding for finding in fresh if finding.severity is severity]):
                push(line)

    def raise_errors(self) -> None:
        if self.of(Severity.ERROR):
            raise self._as_error()

    def joined_with(self, error: InputError) -> InputError:
        """One error that names the faults gathered so far, and `error` too."""
        if str(error) != str(self._as_error()):
            self.error(str(error))
        return self._as_error()

    def _as_error(self) -> InputError:
        errors = self.of(Severity.ERROR)
        heading = [tr("The input has {count} faults:").format(count=len(errors))] if len(errors) > 1 else []
        return InputError("\n".join(heading + summary(errors)))


def summary(findings: list[Finding]) -> list[str]:
    """A line for each finding. Where one repeats for many features, the first few stand for the rest."""
    seen: Counter[tuple[str, str, str]] = Counter()
    lines = []
    for finding in findings:
        # Texts of one kind differ in their figures and names, which rarely come first.
        kind = (finding.layer, finding.field, finding.text[:20] if finding.feature else finding.text)
        seen[kind] += 1
        if seen[kind] <= _SHOWN_OF_A_KIND:
            lines.append(str(finding))
    left_out = len(findings) - len(lines)
    if left_out:
        lines.append(tr("{count} more of the same kinds are not shown here.").format(count=left_out))
    return lines
