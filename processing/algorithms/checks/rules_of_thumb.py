"""The small hand formulas in one calculator."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from typing import Any, Union

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterString,
)

from ...acoustics.bands import level_sum
from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.common.parsing import parse_number
from ...acoustics.din4109.outdoor_level import insulation_to_prove, room_correction
from ...acoustics.emission import insulation
from ...acoustics.emission.catalogue import load_catalogue
from ...acoustics.emission.routes import exposure_level, mean_of_passes
from ...acoustics.planning.rules_of_thumb import Estimate, screening
from ...acoustics.planning.traffic_rating import is_substantial_change
from ...layers.schema import Field, Geometry, Kind
from ...layers.sinks import Row
from ..base import Group, NoiseAlgorithm
from ..run import Run

Results = Iterator[tuple[str, Union[float, str]]]

_EDGES = ("SCREEN_TOP", "SCREEN_LEFT", "SCREEN_RIGHT")
_RESULTS = {
    "SCREENING": (translatable("Effect of the whole screen"), "dB"),
    "LEVEL": (translatable("Level at the distance"), "dB(A)"),
    "DISTANCE_NEEDED": (translatable("Distance that keeps the limit"), "m"),
    "SUM": (translatable("Sum of the levels"), "dB"),
    "MASS_RW": (translatable("Rw by the mass law"), "dB"),
    "COMPOSITE_RW": (translatable("Rw of the parts together"), "dB"),
    "K_AL": (translatable("Correction for the room, K_AL"), "dB"),
    "FACADE_RW": (translatable("Rw that the façade needs by DIN 4109"), "dB"),
    "WINDOW_RW": (translatable("Rw that the window needs"), "dB"),
    "WINDOW_TYPES": (translatable("Windows that reach it"), ""),
    "EXPOSURE": (translatable("Exposure level of one pass"), "dB(A)"),
    "PASSES_LEVEL": (translatable("Mean level of all passes"), "dB(A)"),
    "TRAFFIC_CHANGE": (translatable("Change of the traffic's mean level"), "dB"),
    "PEAK_CHANGE": (translatable("Change of the traffic's peaks"), "dB"),
    "SUBSTANTIAL": (translatable("Substantial change by the 16. BImSchV"), ""),
    "FAR_SIDE_LEVEL": (translatable("Outdoor level on the side facing away"), "dB(A)"),
}
# The change of the mean and of the peaks (UBA-94-097, 7.1.1 and 9.2); of a range, the smaller gain.
_MEASURES = (
    (translatable("No measure"), 0.0, None),
    (translatable("Cars at 30 instead of 50 km/h"), -5.0, -7.0),
    (translatable("Porous asphalt instead of concrete"), -4.0, None),
    (translatable("Porous asphalt instead of asphalt"), -2.0, None),
)
_CHANGED_LEVELS = (("BEFORE_DAY", "AFTER_DAY"), ("BEFORE_NIGHT", "AFTER_NIGHT"))
# What comes off on the side facing away from the source (DIN 4109-2:2018, 4.4.5.1).
_DEVELOPMENTS = ((translatable("Open development"), 5.0), (translatable("Closed development or courtyard"), 10.0))
_FIELDS = (
    Field("key", translatable("Key of the result"), Kind.TEXT),
    Field("result", translatable("Result"), Kind.TEXT),
    Field("value", translatable("Value")),
    Field("unit", translatable("Unit"), Kind.TEXT),
    Field("text", translatable("Result in words"), Kind.TEXT),
)


class RulesOfThumb(NoiseAlgorithm):
    """The algorithm “Rules of thumb”."""

    ID = "rulesofthumb"
    TITLE = translatable("Rules of thumb")
    GROUP = Group.CHECKS
    TAGS = translatable("calculator, estimate, distance, sum, mass law, façade, window, pass-by")
    HELP = translatable(
        "A calculator for the hand formulas of the handbook Umweltinformation Lärm (UBA-94-097): the level at a "
        "distance, the distance that keeps a limit, sums of levels, the sound insulation of walls and façades, a "
        "window that is good enough, pass-bys, and measures against road noise. It also tests for a substantial "
        "change by the 16. BImSchV, and gives the outdoor level of DIN 4109 on the side facing away.\n\n"
        "Fill in the fields of the question that you have, and leave the others empty. The results appear in the "
        "log. They are estimates, and replace no forecast."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        number = self.add_number
        number("POWER", tr("Outdoors: sound power [dB(A)]"), None, 0, 200)
        number("DISTANCE", tr("Outdoors: distance [m]"), None, 1, 10_000)
        number("LIMIT", tr("Outdoors: limit [dB(A)]"), None, 0, 120, tr("Gives the distance that keeps it."))
        self.add(QgsProcessingParameterBoolean("HARD_GROUND", tr("Outdoors: the source is on hard ground"), True))
        number("WOOD", tr("Outdoors: dense wood on the way [m]"), None, 0, 10_000)
        help = tr("It counts as 20 dB at most. An end that is left empty lets no sound round.")
        number("SCREEN_TOP", tr("Screen: effect over its top [dB]"), None, 0, 100, help)
        number("SCREEN_LEFT", tr("Screen: effect round its left end [dB]"), None, 0, 100, help)
        number("SCREEN_RIGHT", tr("Screen: effect round its right end [dB]"), None, 0, 100, help)
        self._add_text("LEVELS", tr("Sum: levels [dB]"), tr("Separated by semicolons, such as 52; 48.5; 41."))
        help = tr("Of a single solid leaf, without hollow blocks or thermal insulation. In place of R'w.")
        number("MASS", tr("Wall: mass [kg/m²]"), None, *insulation.MASS_RANGE, help)
        help = tr("For each part its area and its Rw or its key in the catalogue, such as 8: 49; 2: glass_4_16_4.")
        self._add_text("PARTS", tr("Façade: parts [m²: dB]"), help)
        help = tr("Of the whole façade; without parts, of the window alone. Gives the window that reaches it.")
        number("REQUIRED_RW", tr("Façade: required Rw [dB]"), None, 0, 90, help)
        help = tr("Of the window that is sought. Do not list it among the parts.")
        number("WINDOW_AREA", tr("Façade: area of the window [m²]"), None, 0.01, 10_000, help)
        help = tr("For the proof by DIN 4109: adds K_AL and the margin of 2 dB to the required value.")
        number("FLOOR_AREA", tr("Façade: floor area of the room [m²]"), None, 1, 10_000, help)
        number("PASS_LEVEL", tr("Pass-by: mean level [dB(A)]"), None, 0, 200)
        number("PASS_SECONDS", tr("Pass-by: duration [s]"), None, 0.1, 3600)
        number("PASSES", tr("Pass-by: number"), None, 0.001, 1e6)
        number("HOURS", tr("Pass-by: reference time [h]"), None, 0.01, 24)
        help = tr("The new traffic divided by the old: 0.5 for half of it.")
        number("TRAFFIC_FACTOR", tr("Road: factor of the traffic"), None, 0.001, 1000, help)
        self.add_choice("MEASURE", tr("Road: measure"), [tr(title) for title, *_ in _MEASURES])
        help = tr("Of the road or railway that is altered by major works, without the noise of others.")
        number("BEFORE_DAY", tr("Works: level before, by day [dB(A)]"), None, 0, 120, help)
        number("AFTER_DAY", tr("Works: level after, by day [dB(A)]"), None, 0, 120, help)
        number("BEFORE_NIGHT", tr("Works: level before, at night [dB(A)]"), None, 0, 120, help)
        number("AFTER_NIGHT", tr("Works: level after, at night [dB(A)]"), None, 0, 120, help)
        self.add(QgsProcessingParameterBoolean("NEW_LANE", tr("Works: they add a through lane or track"), False))
        self.add(QgsProcessingParameterBoolean("COMMERCIAL_AREA", tr("Works: it is a commercial area"), False))
        help = tr("By DIN 4109, on the side towards the source. Never a level that already counts the screening.")
        number("OUTDOOR_LEVEL", tr("Far side: outdoor level at the front [dB(A)]"), None, 0, 120, help)
        self.add_choice("DEVELOPMENT", tr("Far side: development"), [tr(title) for title, _ in _DEVELOPMENTS])
        self.add_sink("OUTPUT", tr("Estimates"), Geometry.NONE, optional=True)
        for name, (title, unit) in _RESULTS.items():
            self.addOutput((QgsProcessingOutputNumber if unit else QgsProcessingOutputString)(name, tr(title)))

    def _add_text(self, name: str, title: str, help: str) -> None:
        self.add(QgsProcessingParameterString(name, title, optional=True), help)

    def calculate(self, run: Run) -> dict[str, Any]:
        parts = (_outdoors, _sum, _facade, _passes, _road, _works, _far_side)
        found = {key: value for part in parts for key, value in part(run)}
        if not found:
            raise InputError(tr("There is nothing to calculate. Fill in the fields of at least one question."))
        rows = []
        for key, value in found.items():
            title, unit = tr(_RESULTS[key][0]), _RESULTS[key][1]
            text = value if isinstance(value, str) else f"{format_number(value)} {unit}"
            run.feedback.pushInfo(f"{title}: {text}")
            rows.append(
                Row({"key": key, "result": title, "value": value if unit else None, "unit": unit, "text": text})
            )
        run.outputs.write("OUTPUT", _FIELDS, rows)
        return {key: value if isinstance(value, str) else round(value, 2) for key, value in found.items()}


def _title(run: Run, name: str) -> str:
    return str(run.algorithm.parameterDefinition(name).description())


def _needed(run: Run, name: str) -> float:
    if not run.given(name):
        raise InputError(tr("This calculation also needs “{name}”. Fill it in.").format(name=_title(run, name)))
    return run.number(name)


def _outdoors(run: Run) -> Results:
    screen = 0.0
    if any(map(run.given, _EDGES)):
        screen = screening([_needed(run, _EDGES[0]), *map(run.number, filter(run.given, _EDGES[1:]))])
        yield "SCREENING", screen
    if any(map(run.given, ("POWER", "DISTANCE", "LIMIT", "WOOD"))):
        estimate = Estimate(_needed(run, "POWER"), run.flag("HARD_GROUND"), run.optional_number("WOOD") or 0, screen)
        if run.given("DISTANCE") or not run.given("LIMIT"):
            yield "LEVEL", estimate.level(_needed(run, "DISTANCE"))
        if run.given("LIMIT"):
            yield "DISTANCE_NEEDED", estimate.distance_for(run.number("LIMIT"))


def _entries(run: Run, name: str) -> list[str]:
    return [entry.strip() for entry in re.split(r"[;\n]", run.text(name)) if entry.strip()]


def _unreadable(run: Run, name: str, entry: str) -> InputError:
    message = tr("Parameter “{name}”: “{entry}” cannot be read. {help}")
    help = run.algorithm.parameterDefinition(name).help()
    return InputError(message.format(name=_title(run, name), entry=entry, help=help))


def _sum(run: Run) -> Results:
    levels = []
    for entry in _entries(run, "LEVELS"):
        try:
            levels.append(Field("level", unit="dB", minimum=-50, maximum=200).read(entry))
        except InputError:
            raise _unreadable(run, "LEVELS", entry) from None
    if levels:
        yield "SUM", float(level_sum(levels))


def _part(run: Run, entry: str) -> tuple[float, float]:
    size, _, rating = entry.partition(":")
    listed = load_catalogue("building_elements").find(rating)
    try:
        area, r_w = parse_number(size, "m²"), listed.number("r_w") if listed else parse_number(rating, "dB")
    except InputError:
        raise _unreadable(run, "PARTS", entry) from None
    if area <= 0 or not 0 <= r_w <= 100:
        raise _unreadable(run, "PARTS", entry)
    return area, r_w


def _facade(run: Run) -> Results:
    if run.given("MASS"):
        yield "MASS_RW", insulation.mass_law(run.number("MASS"))
    parts = [_part(run, entry) for entry in _entries(run, "PARTS")]
    if parts:
        yield "COMPOSITE_RW", insulation.composite(parts)
    if not any(map(run.given, ("REQUIRED_RW", "WINDOW_AREA", "FLOOR_AREA"))):
        return
    required = _needed(run, "REQUIRED_RW")
    if run.given("FLOOR_AREA"):
        window = (run.optional_number("WINDOW_AREA") or 0.0) if parts else _needed(run, "WINDOW_AREA")
        k_al = room_correction(window + sum(area for area, _ in parts), run.number("FLOOR_AREA"))
        required = insulation_to_prove(required, k_al)
        yield from (("K_AL", k_al), ("FACADE_RW", required))
    if run.given("WINDOW_AREA") or not parts:
        yield from _window(required, run.optional_number("WINDOW_AREA") or 1.0, parts)
    elif round(insulation.composite(parts), 2) < round(required, 2):
        message = tr("The parts together do not reach the {required} dB that are needed.")
        run.findings.warn(message.format(required=format_number(required)))


def _window(required: float, area: float, others: insulation.Parts) -> Results:
    needed = insulation.needed_insulation(required, area, others)
    if needed is None:
        raise InputError(tr("No window is good enough: the other parts alone let too much through. Improve them."))
    yield "WINDOW_RW", needed
    types = insulation.windows_reaching(needed, load_catalogue("building_elements"))
    labels = "; ".join(f"{each.label} ({each.text('r_w')} dB)" for each in types)
    yield "WINDOW_TYPES", labels or tr("None of the catalogue. It needs a design of its own.")


def _passes(run: Run) -> Results:
    counted = run.given("PASSES") or run.given("HOURS")
    if counted or run.given("PASS_LEVEL") or run.given("PASS_SECONDS"):
        exposure = exposure_level(_needed(run, "PASS_LEVEL"), _needed(run, "PASS_SECONDS"))
        yield "EXPOSURE", exposure
        if counted:
            yield "PASSES_LEVEL", mean_of_passes(exposure, _needed(run, "PASSES"), 3600 * _needed(run, "HOURS"))


def _road(run: Run) -> Results:
    _, mean, peak = _MEASURES[run.choice("MEASURE")]
    if mean or run.given("TRAFFIC_FACTOR"):
        yield "TRAFFIC_CHANGE", mean + 10 * math.log10(run.optional_number("TRAFFIC_FACTOR") or 1)
    if peak is not None:
        yield "PEAK_CHANGE", peak


def _works(run: Run) -> Results:
    changes = [
        is_substantial_change(_needed(run, before), _needed(run, after), period, run.flag("COMMERCIAL_AREA"))
        for period, (before, after) in enumerate(_CHANGED_LEVELS)
        if run.given(before) or run.given(after)
    ]
    if run.flag("NEW_LANE") or any(changes):
        yield "SUBSTANTIAL", tr("Yes, so its limits apply")
    elif changes:
        yield "SUBSTANTIAL", tr("No") if len(changes) == 2 else tr("Open: only one period is given")


def _far_side(run: Run) -> Results:
    if run.given("OUTDOOR_LEVEL"):
        yield "FAR_SIDE_LEVEL", run.number("OUTDOOR_LEVEL") - _DEVELOPMENTS[run.choice("DEVELOPMENT")][1]
