"""Parts of lines and areas cut finer where the screening, the ground or a reflection changes within them.

A part is probed at its two ends as the receiver sees them. It is halved along the sight line while the probes
disagree with its centre, or while a gap or a whole obstacle may hide between them, and that could matter.
The parts of an area that show any other step are probed and halved in depth too.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..common.arrays import Bools, Floats, Ints
from ..common.ragged import join, pick, select
from ..geometry.source_parts import SourceParts
from ..paths.diffraction import without_terrain
from ..prepared.links import LinkEnergies, Links, Receivers
from ..prepared.site import Site
from .energies import passed_by_land, passed_by_reflectors
from .subdivision import inset

_NARROWEST = 0.02  # metres
# The error of a part whose screening jumps from all to nothing at an unknown place, as a share of its energy.
_JUMP = 0.25
_ONE_SIDED = 2.0  # in its place for the ground, whose errors have one sign and so add up
_STEP = 0.35  # probes that differ by this share of the louder one, about 2 dB, have a step between them
_DEPTH_BUDGET = 12.0  # times the usual error, as few parts have a step in their depth
_LEAST_OFFSET = 0.2  # metres from their middle, for lines to count as side by side
_GRAZING = 1 / 3  # what an edge on the sight line lets pass


@dataclass(frozen=True)
class Contributions:
    """Links with what arrives over them. Those of lines and areas name their part."""

    links: Links
    energies: LinkEnergies
    parts: SourceParts | None = None
    part: Ints | None = None

    def select(self, index: Ints) -> Contributions:
        part = None if self.part is None else self.part.take(index)
        return Contributions(select(self.links, index), select(self.energies, index), self.parts, part)


@dataclass(frozen=True)
class _Probes:
    passed: Floats  # the share of the energy that reflectors, screening and the ground leave; NaN where not probed yet
    mirrored: Floats  # the share that the reflectors leave
    blockers: Ints

    @classmethod
    def of(cls, energies: LinkEnergies) -> _Probes:
        ideal = np.maximum(energies.ideal, 1e-300)
        return cls(energies.downwind / ideal, energies.free / ideal, energies.blockers)


def refine(
    site: Site,
    contributions: Contributions,
    receivers: Receivers,
    targets: Floats,
    evaluate: Callable[[Links], LinkEnergies],
    error_budget: Callable[[Links], Floats],
    replace_totals: Callable[[Contributions, Contributions], None] | None = None,
    seeks_gaps: bool = True,
) -> Iterator[Contributions]:
    """The final parts in batches. `targets` is each link's receiver or its image in plan, as (2, n).

    `error_budget` gives the energy by which each link may be wrong; `replace_totals` hears of parts and their halves.
    Parts that have been refined before need not be searched for gaps and hidden obstacles again.
    """
    unprobed = np.full(len(contributions.links), np.nan)
    unknown = _Probes(unprobed, unprobed, np.zeros((2, len(unprobed)), np.int64))
    low, high = unknown, unknown
    step = np.zeros(len(unprobed))
    while len(contributions.links):
        if contributions.parts is None or contributions.part is None:
            raise ValueError("Only the links of line and area sources can be refined.")
        allowed = error_budget(contributions.links)
        doubtful = np.flatnonzero(_JUMP * contributions.energies.ideal > allowed)
        if not len(doubtful):
            yield contributions
            return
        unsure, targets, allowed = (
            contributions.select(doubtful),
            targets.take(doubtful, axis=1),
            allowed.take(doubtful),
        )
        parts = contributions.parts.select(contributions.part.take(doubtful))
        view = parts.centre[:2] - targets
        view /= np.sqrt((view * view).sum(axis=0)) + 1e-12
        patchy = _depth_error(site, unsure, parts, receivers, view) > allowed
        direction, ends, radial = _ends(parts, view, unsure.energies.to_edge, patchy)
        low, high = _probed(site, unsure.links, select(low, doubtful), select(high, doubtful), ends, evaluate)
        centre = _Probes.of(unsure.energies)
        error = np.abs(low.passed + high.passed - 2 * centre.passed) * _JUMP
        jump = _JUMP * np.maximum(np.maximum(low.mirrored, high.mirrored), centre.mirrored)
        if seeks_gaps:
            hides = _may_hide_something(site, unsure.links, receivers, targets, ends, (low, centre, high))
            error = np.maximum(error, jump * np.where(hides, 1, radial * _GRAZING))
        step = np.maximum(step.take(doubtful), _unexplained_step(low, centre, high)) * parts.is_area
        least_step = _DEPTH_BUDGET * allowed / (_JUMP * unsure.energies.ideal)
        deep = np.flatnonzero(~radial & (step > least_step))
        if len(deep):
            step[deep] = _step_in_depth(
                site, unsure.select(deep), view.take(deep, axis=1), evaluate, parts.select(deep)
            )
            patchy[deep] |= step[deep] > least_step[deep]
            direction, ends, radial = _ends(parts, view, unsure.energies.to_edge, patchy)
        width = (direction * (ends[1] - ends[0])[:2]).sum(axis=0)
        is_cut = ((error * unsure.energies.ideal > allowed) | patchy) & (width > _NARROWEST)
        apart, across = _lines_to_part(site, unsure, parts, evaluate, allowed)
        is_cut[apart], radial[apart], direction[:, apart] = True, True, across
        cut = np.flatnonzero(is_cut)
        final = np.ones(len(contributions.links), bool)
        final[doubtful.take(cut)] = False
        yield contributions.select(np.flatnonzero(final))
        if not len(cut):
            return
        halves = parts.halves(cut, *pick(cut, direction, (direction * parts.centre[:2]).sum(axis=0)))
        filled = np.flatnonzero(halves.size > 0)
        parent = np.tile(cut, 2).take(filled)
        links = select(unsure.links, parent)
        point, height = site.place(links.source, halves.centre.take(filled, axis=1))
        links = replace(
            links,
            share=links.share * halves.size.take(filled) / parts.size.take(parent),
            point=point,
            height=height,
            axis=site.axes(halves).take(filled, axis=1),
        )
        contributions, targets = Contributions(links, evaluate(links), halves, filled), targets.take(parent, axis=1)
        if replace_totals:
            replace_totals(unsure.select(cut), contributions)
        step = step.take(parent)
        low, high = (select(join([select(a, cut), select(b, cut)]), filled) for a, b in ((low, centre), (centre, high)))
        low.passed[radial.take(parent)] = high.passed[radial.take(parent)] = np.nan


def _depth_error(site: Site, unsure: Contributions, parts: SourceParts, receivers: Receivers, view: Floats) -> Floats:
    """The energy by which an area's part may be wrong because the land or a reflection changes along the sight line."""
    error, area, reflected = np.zeros(len(parts)), np.flatnonzero(parts.is_area), len(unsure.links.sequence)
    if not len(area) or not (reflected or site.varied_land):
        return error
    ends = [inset(parts.farthest(sign * view), parts.centre).take(area, axis=1) for sign in (-1, 1)]
    links = select(unsure.links, np.tile(area, 3))
    links = site.moved(links, np.concatenate([*ends, parts.centre.take(area, axis=1)], axis=1))
    passed = passed_by_reflectors if reflected else passed_by_land
    near, far, centre = passed(site, links, receivers).reshape(3, -1)
    if reflected:
        error[area] = np.abs(near + far - 2 * centre) * _JUMP * unsure.energies.ideal.take(area)
    else:
        error[area] = np.abs((near + far) / centre - 2) * _ONE_SIDED * unsure.energies.downwind.take(area)
    return error


def _lines_to_part(
    site: Site, unsure: Contributions, parts: SourceParts, evaluate: Callable[[Links], LinkEnergies], allowed: Floats
) -> tuple[Ints, Floats]:
    """The parts with lines side by side that are screened differently, and the direction across each.

    A wall along a road may hide one lane and not the other, wherever the road is cut along its length.
    """
    own = np.flatnonzero(site.sources.has_several_lines.take(unsure.links.source))
    if not len(own):
        return own, np.empty((2, 0))
    xx, xy, yy = (parts.covariance(*axes).take(own) for axes in ((0, 0), (0, 1), (1, 1)))
    east, north = parts.direction()[:2].take(own, axis=1)
    across = np.array([-north, east]) / (np.hypot(east, north) + 1e-12)
    offset = np.sqrt(np.maximum(across[0] ** 2 * xx + 2 * across[0] * across[1] * xy + across[1] ** 2 * yy, 0))
    own, across, offset = pick(np.flatnonzero(offset > _LEAST_OFFSET), own, across, offset)
    if not len(own):
        return own, across
    centre, aside, chosen = parts.centre.take(own, axis=1), np.vstack([across * offset, 0 * offset]), unsure.select(own)
    sides = site.moved(join([chosen.links, chosen.links]), np.concatenate([centre - aside, centre + aside], axis=1))
    mean = _Probes.of(evaluate(sides)).passed.reshape(2, -1).mean(axis=0)
    error = np.abs(mean - _Probes.of(chosen.energies).passed) * _ONE_SIDED * chosen.energies.ideal
    differing = np.flatnonzero(error > allowed.take(own))
    return own.take(differing), across.take(differing, axis=1)


def _unexplained_step(low: _Probes, centre: _Probes, high: _Probes) -> Floats:
    """By how much of the energy the probes differ, where that is a step and not the edge of an obstacle's shadow.

    Such an edge points at the receiver. The terrain's shadow and the reach of a lateral path can end in any direction.
    """
    step = np.zeros(len(centre.passed))
    for end in (low, high):
        same = (without_terrain(end.blockers) == 0) == (without_terrain(centre.blockers) == 0)
        step = np.maximum(step, _step(end.passed, centre.passed) * same)
    return step


def _step(one: Floats, other: Floats) -> Floats:
    difference = np.abs(one - other)
    return difference * (difference > _STEP * np.maximum(one, other))


def _step_in_depth(
    site: Site, unsure: Contributions, view: Floats, evaluate: Callable[[Links], LinkEnergies], parts: SourceParts
) -> Floats:
    """By how much of the energy the near or the far end of each part differs from its centre, if that is a step."""
    ends = np.concatenate([inset(parts.farthest(sign * view), parts.centre) for sign in (-1, 1)], axis=1)
    probes = _Probes.of(evaluate(site.moved(join([unsure.links, unsure.links]), ends)))
    return _step(probes.passed.reshape(2, -1), _Probes.of(unsure.energies).passed).max(axis=0)


def _ends(
    parts: SourceParts, view: Floats, to_edge: Floats, patchy: Bools
) -> tuple[Floats, tuple[Floats, Floats], Bools]:
    """The direction in which to halve each part, its two ends that way, and where that is along the `view`."""
    across = np.array([-view[1], view[0]])
    xx, xy, yy = (parts.covariance(*axes) for axes in ((0, 0), (0, 1), (1, 1)))
    depth = view[0] ** 2 * xx + 2 * view[0] * view[1] * xy + view[1] ** 2 * yy
    # Screening changes with depth close behind an edge, and along a line that is seen nearly end on.
    radial = (depth > 1 / 3) & (3 * depth > (to_edge / 2) ** 2) & parts.is_area
    radial |= patchy & (depth > 0.5 * (xx + yy))
    direction = np.where(radial | (~parts.is_area & (depth > 0.9 * (xx + yy))), view, across)
    low, high = (inset(parts.farthest(sign * direction), parts.centre) for sign in (-1, 1))
    return direction, (low, high), radial


def _probed(
    site: Site,
    links: Links,
    low: _Probes,
    high: _Probes,
    ends: tuple[Floats, Floats],
    evaluate: Callable[[Links], LinkEnergies],
) -> tuple[_Probes, _Probes]:
    """Both ends in one batch, as each batch has a fixed cost."""
    known, rows = join([low, high]), np.arange(len(links))
    missing = np.flatnonzero(np.isnan(known.passed))
    if len(missing):
        links = select(links, missing % len(rows))
        links = site.moved(links, np.concatenate(ends, axis=1).take(missing, axis=1))
        found = _Probes.of(evaluate(links))
        known.passed[missing], known.mirrored[missing] = found.passed, found.mirrored
        known.blockers[:, missing] = found.blockers
    return select(known, rows), select(known, rows + len(rows))


def _may_hide_something(
    site: Site,
    links: Links,
    receivers: Receivers,
    targets: Floats,
    ends: tuple[Floats, Floats],
    probes: tuple[_Probes, ...],
) -> Bools:
    """A gap between neighbouring probes that different obstacles block, or an obstacle between clear ones."""
    blocked = [probe.blockers[0] != 0 for probe in probes]
    hides = np.zeros(len(links), bool)
    for end in (0, 2):
        hides |= blocked[end] & blocked[1] & ((probes[end].blockers & probes[1].blockers) == 0).any(axis=0)
    clear = np.flatnonzero(~(blocked[0] | blocked[1] | blocked[2]))
    links, corners = select(links, clear), np.array(pick(clear, targets, ends[0][:2], ends[1][:2]))
    lowest = np.minimum((receivers.point[2] - receivers.height).take(links.receiver), links.point[2])
    # Each leg sweeps a mirror image of the same triangle, between the reflectors at its ends.
    for leg in range(len(links.sequence) + 1):
        if leg:
            corners = np.stack(site.reflectors.image(links.sequence[leg - 1], corners[:, 0], corners[:, 1]), axis=1)
        limits = site.reflectors.fronts(links.sequence[max(leg - 1, 0) : leg + 1])
        hides[clear] |= site.obstacles.stand_within(corners, limits, lowest)
    return hides
