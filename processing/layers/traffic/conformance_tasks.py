"""The test tasks TEST-20 for the RLS-19 as layers, and how our results compare with their values."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass
from typing import Any

from ...acoustics.common.messages import tr, translatable
from ...acoustics.common.resources import RESOURCES
from ..results.conformance_cases import PLACEMENTS, Placement, case_layer
from ..results.conformance_results import CONFORMANCE_FIELDS
from ..schema import Field, Kind
from ..sinks import Row

_FILE = RESOURCES / "conformance" / "rls-19-test20.json"
_APART = 1000  # m between the scenes of the emission tasks, which share one run
LEVEL_TOLERANCE, EMISSION_TOLERANCE = 0.2, 0.01  # dB
TASK_TITLES = {
    "E1": translatable("Base power"),
    "E2": translatable("Road surface"),
    "E3": translatable("Gradient"),
    "E4": translatable("Junction"),
    "E5": translatable("Multiple reflections"),
    "E6, E7": translatable("Power of vehicles and of the road"),
    "I1": translatable("Free propagation"),
    "I2": translatable("One wall"),
    "I3": translatable("Reflecting wall behind the road"),
    "I4": translatable("Wall and reflector"),
    "I5": translatable("Two walls"),
    "I6": translatable("Road in a cutting"),
    "I8": translatable("Climbing road"),
    "K1": translatable("Junction with traffic lights"),
    "K2": translatable("Parallel house fronts"),
    "K4": translatable("Courtyard"),
    "K5": translatable("Height of reflectors"),
}
_SHARED = {field.name: field for field in CONFORMANCE_FIELDS}
TASK_FIELDS = (
    *(_SHARED[name] for name in ("case", "title")),
    Field("value", translatable("Receiver or quantity"), Kind.TEXT),
    *(_SHARED[name] for name in ("placement", "expected", "la")),
    Field("deviation", translatable("Deviation"), unit="dB"),
    _SHARED["verdict"],
)

Features = Mapping[str, Sequence[Mapping[str, Any]]]  # by layer parameter; "wkt" and the attributes


@dataclass(frozen=True)
class TaskResult:
    """One published value beside ours, which is NaN if it could not be calculated."""

    case: str
    value: str
    placement: str
    expected: float
    la: float

    @property
    def is_emission(self) -> bool:
        """False for a level at a receiver."""
        return self.case.startswith("E")

    @property
    def deviation(self) -> float:
        """Calculated less expected, in hundredths."""
        return round(self.la - self.expected, 2) + 0.0

    @property
    def verdict(self) -> str:
        """A key of `OUTCOMES`."""
        return (
            "ok" if abs(self.deviation) <= (EMISSION_TOLERANCE if self.is_emission else LEVEL_TOLERANCE) else "failed"
        )

    def row(self) -> Row:
        """The row for `TASK_FIELDS`."""
        title = tr(TASK_TITLES[self.case])
        return Row({**asdict(self), "title": title, "deviation": self.deviation, "verdict": self.verdict})


def load_tasks() -> dict[str, Any]:
    """The "propagation" tasks by name, each with "layers" and "expected", and the list of "emission" tasks."""
    return dict(json.loads(_FILE.read_text(encoding="utf-8")))


def task_layers(features: Features, placement: Placement = PLACEMENTS["published"]) -> dict[str, Any]:
    """A layer for each parameter."""
    return {name: case_layer(name, rows, placement) for name, rows in features.items()}


def emission_features(tasks: Sequence[Mapping[str, Any]]) -> Features:
    """The input of `roads`: for each task a short lane named by its number, with its junction and its walls."""
    features: dict[str, list[dict[str, Any]]] = {"INPUT": [], "JUNCTIONS": [], "WALLS": []}
    for number, task in enumerate(tasks):
        x, y = _APART * (number % 10), _APART * (number // 10)
        road = {"wkt": f"LineString ({x - 1} {y}, {x + 1} {y})", "m_day": 1, "m_night": 0, "oneway": 1, **task["road"]}
        features["INPUT"].append({**road, "name": str(number)})
        if "without" in task:
            features["INPUT"].append({**road, "name": f"{number} without", task["without"]: None})
        if "junction" in task:
            kind, distance = task["junction"]
            features["JUNCTIONS"].append({"wkt": f"Point ({x + distance} {y})", "junction": kind})
        if "walls" in task:
            height, width = task["walls"]
            for side in (y - width / 2, y + width / 2):
                features["WALLS"].append({"wkt": f"LineString ({x - 50} {side}, {x + 50} {side})", "height": height})
    return features


def emission_results(
    tasks: Sequence[Mapping[str, Any]], sources: Mapping[str, Mapping[str, Any]]
) -> Iterator[TaskResult]:
    """From the fields of the sources by name. A correction is the difference from the lane without its cause."""
    for number, task in enumerate(tasks):
        facts = [f"{name}={value}" for name, value in task["road"].items()]
        facts += [f"{name}={'/'.join(map(str, task[name]))}" for name in ("junction", "walls") if name in task]
        for quantity, expected in task["expected"].items():
            own = _sum(sources.get(str(number), {}), quantity)
            if "without" in task:
                own -= _sum(sources.get(f"{number} without", {}), quantity)
            yield TaskResult(task["task"], f"{quantity}: {', '.join(facts)}", "published", expected, own)


def _sum(source: Mapping[str, Any], quantity: str) -> float:
    return sum(float(source.get(name, "nan")) for name in quantity.split("+"))
