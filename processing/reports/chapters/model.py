"""What a report is written from."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ...acoustics.common.arrays import Floats
from ...acoustics.common.messages import tr
from ...acoustics.contingents.model import Receiver
from ...acoustics.contingents.plan import Plan
from ...acoustics.enclosures.shell import EnclosureShell
from ...acoustics.rating.assessment import Assessment
from ...acoustics.results import Partials
from ...acoustics.scene import Scene
from ...acoustics.settings import Settings


@dataclass(frozen=True)
class ProjectDetails:
    """What only the author can say."""

    title: str = ""
    facility: str = ""
    applicant: str = ""
    institution: str = ""
    editor: str = ""
    number: str = ""
    task: str = ""
    operation: str = ""
    measures: str = ""
    quality: str = ""


@dataclass(frozen=True, eq=False)
class Forecast:
    """One calculation: the very objects that went into it, and its results."""

    scene: Scene
    settings: Settings
    variant: str
    bases: Sequence[str]  # how each source's power was found
    names: Sequence[str]  # of the receivers
    points: Floats  # (R, 3)
    assessment: Assessment
    partials: Partials
    most_detailed: int  # the number of receivers whose partial levels are listed
    enclosures: Sequence[EnclosureShell] = ()
    deviations: Sequence[Mapping[str, Any]] = ()  # each receiver's values of the forecast's quality

    @property
    def ground(self) -> Floats:
        """The elevation under each receiver."""
        return self.scene.terrain.elevation(self.points[:, 0], self.points[:, 1])


@dataclass(frozen=True, eq=False)
class Contingents:
    """A contingent plan with its receivers."""

    plan: Plan
    receivers: Sequence[Receiver]  # points, with their planning values


@dataclass(frozen=True, eq=False)
class ReportData:
    """Everything that a report states. The chapters read it and calculate no levels."""

    details: ProjectDetails
    forecast: Forecast | None
    contingents: Contingents | None
    crs: str
    inputs: Sequence[tuple[str, str]]  # each input's role, and its layer
    notes: Sequence[str]  # the warnings that reading them gave
    version: str
    date: str
    checksum: str
    other_checks: Sequence[str] = ()  # of the model's study, where they do not pass


def source_number(index: int) -> str:
    """How the plan and the tables name a source."""
    return tr("S{number}").format(number=index + 1)


def stated(text: str) -> str:
    return text.strip() or tr("Not stated.")
