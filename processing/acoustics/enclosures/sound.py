"""The level inside an enclosure, and the sources by which its shell radiates it."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
from shapely.geometry import LineString, Point
from shapely.geometry.base import BaseGeometry

from ..bands import A_WEIGHTING, BAND_COUNT, a_level, level_sum, single_band_power, to_energy, to_level
from ..common.arrays import Floats
from ..common.messages import tr
from ..common.parsing import Spans
from ..emission.halls import WALL_K0
from ..emission.interior import diffuse_level
from ..emission.radiation import OPEN, Insulation, radiated_power
from ..emission.schedule import DAY, NIGHT, common, duration, minutes_within, without
from ..geometry.line_cutting import outside
from ..geometry.polylines import true_length
from ..geometry.shapes import collect, force_2d, mitre_buffer, parts, vertices, without_repeats
from ..obstacles.locator import ON_FACADE
from ..scene import Source
from .shell import EnclosureShell, Opening, Surface

_NEGLIGIBLE = 1e-4  # share of a line or an area
_ALONG_OUTLINE = 0.001  # m; what is drawn on a free side is outside

OpenShares = Mapping[Opening, float]  # the share of the time for which each gate stands open


@dataclass(frozen=True, eq=False)
class Enclosed:
    """What an enclosure makes of one source."""

    rest: Source | None  # the part outside, with its share of the power
    radiating: list[Source]
    level: float  # inside while the source runs, with the gates shut
    peak: float | None
    is_blocked: bool  # a line leads in through a closed side


def enclose(source: Source, shell: EnclosureShell, event: str, duty: float | None = None) -> Enclosed | None:
    """Split a source at the outline, and let the shell radiate the part inside. None if there is no such part.

    `event` names the peak group of the radiating parts, unless the source has one. `duty` is the share of its hours
    for which a source of counted events lasts; 0 if that is not known.
    """
    share, rest = _split(source, shell)
    if share < _NEGLIGIBLE:
        return None
    passed, is_blocked = (
        shell.crossed(force_2d(source.geometry)) if parts(source.geometry, "LineString") else ([], False)
    )
    room, operation = _Room(shell, source), source.operation
    if duty is None:
        duty = 1.0 if operation.minutes is None else operation.minutes / (60 * duration(operation.hours))
    radiating = []
    for hours, shares in _gate_states(operation.hours, duty, list(shell.openings), passed):
        timed = replace(
            operation,
            hours=hours,
            minutes=minutes_within(hours, operation.hours, operation.minutes),
            peak_group="" if operation.lw_max is None else operation.peak_group or event,
            multipoint=None,
            even_peak=True,
        )
        # A peak may come while a gate is open, however short that is.
        at_peak = room.mean_powers({gate: float(each > 0) for gate, each in shares.items()})
        for surface, (power, has_spectrum), (peak, _) in zip(room.surfaces, room.mean_powers(shares), at_peak):
            lw_max = None if operation.lw_max is None else operation.lw_max + a_level(peak) - room.lw
            radiating.append(
                Source(
                    surface.geometry,
                    power + 10 * math.log10(share),
                    surface.height,
                    has_spectrum,
                    0.0 if surface.height is None else WALL_K0,
                    operation=replace(timed, lw_max=lw_max),
                    name=_name(source, shell, surface),
                    part_of=source.part_of or source.name,
                )
            )
    level = room.field(frozenset())[0]
    peak_level = None if operation.lw_max is None else level + operation.lw_max - room.lw
    return Enclosed(rest, radiating, level + 10 * math.log10(share), peak_level, is_blocked)


def is_partly_under_roof(source: Source, shell: EnclosureShell) -> bool:
    """Return whether a source reaches from inside an enclosure to above its roof."""
    if shell.enclosure.roof is None or not mitre_buffer(shell.footprint, -ON_FACADE).intersects(source.geometry):
        return False
    depth = _below_roof(source, shell)
    return bool(depth.min() <= ON_FACADE < depth.max())


def _below_roof(source: Source, shell: EnclosureShell) -> Floats:
    """How far the vertices of a source within the outline lie below the roof."""
    if source.height is not None:
        return np.array([shell.enclosure.height - source.height])
    shape = source.geometry
    within = shape.intersection(shell.room) if shape.length else shape
    return shell.top - vertices(shape if within.is_empty else within)[:, 2]


def _split(source: Source, shell: EnclosureShell) -> tuple[float, Source | None]:
    """The share of a source that lies inside, and the rest."""
    shape = source.geometry
    if shell.enclosure.roof is None or not shell.room.intersects(shape):
        return 0.0, source
    if _below_roof(source, shell).min() <= ON_FACADE:
        return 0.0, source
    if isinstance(shape, Point):
        is_on_side = not shell.free_outline.is_empty and shell.free_outline.distance(shape) <= ON_FACADE
        return (0.0, source) if is_on_side else (1.0, None)
    room = shell.room
    if shape.area:
        left = parts(shape.difference(room), "Polygon")
        kept = sum(part.area for part in left) / shape.area
    else:
        if not shell.free_outline.is_empty:
            room = room.difference(mitre_buffer(shell.free_outline, _ALONG_OUTLINE))
        left = [piece for line in parts(shape) for piece in _outside(line, room)]
        kept = sum(map(true_length, left)) / true_length(shape)
    if kept < _NEGLIGIBLE or (not shape.area and sum(map(true_length, left)) < ON_FACADE):
        return 1.0, None
    power = source.power + 10 * math.log10(kept)
    return 1 - kept, replace(source, geometry=without_repeats(collect(left)), power=power)


def _outside(line: BaseGeometry, room: BaseGeometry) -> list[LineString]:
    if not line.length:  # upright
        return [] if room.intersects(Point(line.coords[0])) else [line]
    return outside(line, room)


def _gate_states(
    running: Spans, duty: float, openings: Sequence[Opening], passed: Sequence[Opening]
) -> list[tuple[Spans, OpenShares]]:
    """A source's hours in stretches within which the gates do the same. A gate is open for what passes it."""
    states: list[tuple[Spans, OpenShares]] = [(running, dict.fromkeys(passed, 1.0))]
    for gate in openings:
        if gate.gate is None or not gate.stands_open or gate in passed:
            continue
        for window, share in _open_shares(gate, common(running, gate.open_hours or running), duty):
            states = [
                state
                for hours, shares in states
                for state in ((without(hours, window), shares), (common(hours, window), {**shares, gate: share}))
                if state[0]
            ]
    return states


def _open_shares(gate: Opening, window: Spans, duty: float) -> list[tuple[Spans, float]]:
    """The parts of the hours in which a gate may be open, each with the share of a source's sound that meets it open.

    On the safe side, all its minutes fall into the source's running time: by day, and again in any hour of the night.
    """
    if gate.open_minutes is None:
        return [(window, 1.0)]
    day, night = common(window, DAY), common(window, NIGHT)
    lasting = ((day, 60 * duty * duration(day)), (night, 60 * duty * min(duration(night), 1.0)))
    return [(part, min(gate.open_minutes / minutes, 1.0) if minutes else 1.0) for part, minutes in lasting]


class _Room:
    """The diffuse field of one source's whole power in an enclosure."""

    def __init__(self, shell: EnclosureShell, source: Source) -> None:
        self._shell, self._source = shell, source
        self.surfaces, self.lw = shell.surfaces(), a_level(source.power)

    def _insulation(self, surface: Surface, opened: frozenset[Opening]) -> Insulation:
        enclosure, opening = self._shell.enclosure, surface.opening
        if opening is not None:
            return OPEN if opening.gate is None or opening in opened else opening.gate
        return enclosure.wall if surface.height is not None else enclosure.roof or OPEN

    def field(self, opened: frozenset[Opening]) -> tuple[float, Floats | None]:
        """The level inside with these gates open, and its A-weighted spectrum if the source has one.

        What passes a surface counts as absorbed, so an opening absorbs everything and no more leaves than is made.
        """
        alpha, has_spectrum = self._shell.enclosure.alpha, self._source.has_spectrum
        absorption = np.full(BAND_COUNT, alpha * self._shell.inner_area)
        for surface in self.surfaces:
            insulation = self._insulation(surface, opened)
            r = insulation.octaves if has_spectrum and insulation.octaves is not None else insulation.single
            absorption += surface.area * np.maximum(to_energy(-r) - alpha, 0)
        octaves = np.array([diffuse_level(*band) for band in zip(self._source.power + A_WEIGHTING, absorption)])
        return float(level_sum(octaves)), octaves if has_spectrum else None

    def mean_powers(self, shares: OpenShares) -> list[tuple[Floats, bool]]:
        """Each surface's unweighted octave powers, and whether they are a spectrum. Gates open independently."""
        energy, has_spectrum = np.zeros((len(self.surfaces), BAND_COUNT)), np.ones(len(self.surfaces), bool)
        for chance, opened in _combinations(shares):
            level, spectrum = self.field(opened)
            for number, surface in enumerate(self.surfaces):
                insulation = self._insulation(surface, opened)
                own = radiated_power(level, self._shell.enclosure.c_d, insulation, surface.area, spectrum)
                has_spectrum[number] &= own.octaves is not None
                octaves = single_band_power(own.lw) if own.octaves is None else own.octaves - A_WEIGHTING
                energy[number] += chance * to_energy(octaves)
        return [
            (power, True) if is_spectrum else (single_band_power(a_level(power)), False)
            for power, is_spectrum in zip(to_level(energy), has_spectrum)
        ]


def _combinations(shares: OpenShares) -> Iterator[tuple[float, frozenset[Opening]]]:
    """Each set of gates that can be open together, after its share of the time."""
    choices = [[each for each in ((share, gate), (1 - share, None)) if each[0] > 0] for gate, share in shares.items()]
    for state in itertools.product(*choices):
        yield math.prod(chance for chance, _ in state), frozenset(gate for _, gate in state if gate is not None)


def _name(source: Source, shell: EnclosureShell, surface: Surface) -> str:
    if surface.opening is not None:
        part = surface.opening.title
    else:
        part = tr("roof") if surface.height is None else tr("walls")
    return f"{source.name} ({shell.enclosure.name}: {part})"
