"""Protocols for features that consist of several weighted sources, as roads and tracks do."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import fields, replace
from itertools import chain
from typing import Any

import numpy as np

from ..bands import to_energy, to_level
from ..common.arrays import Floats, Ints
from ..results import Partials, Paths


def summed(energy: Floats, feature: Ints) -> Floats:
    """(F, R): the sum of the sources' (S, R) energies for each feature. `feature` numbers them from 0."""
    total = np.zeros((feature.max() + 1, *energy.shape[1:]))
    np.add.at(total, feature, energy)
    return total


def feature_partials(partials: Partials, feature: Ints, weights: Floats) -> Partials:
    """The terms of each feature: what each takes off the weighted sum of its sources, after the terms before it."""

    def total(level: Floats) -> Floats:
        return to_level(summed(weights[:, None] * np.nan_to_num(to_energy(level)), feature))

    steps = [*(term.sign * value for term, value in partials.terms.items()), partials.reflections]
    levels = [total(level) for level in np.cumsum([partials.power, *steps], axis=0)]
    with np.errstate(invalid="ignore", divide="ignore"):  # for a feature that is silent
        *changes, reflections = np.diff(levels, axis=0)
        distance = np.sqrt(to_energy(levels[0] - total(partials.power - 20 * np.log10(partials.distance))))
    terms = {term: term.sign * change for term, change in zip(partials.terms, changes)}
    size = summed(partials.size, feature)
    return Partials(levels[0], size, distance, terms, reflections, np.zeros_like(size), levels[-1])


def weighted_paths(paths: Paths, weights: Floats) -> Paths:
    """The paths with their sources' weights in the powers and levels, and without those of weight 0."""
    kept = np.flatnonzero(weights[paths.source] > 0)

    def chosen(values: Sequence | Floats) -> Sequence | Floats:
        return values[kept] if isinstance(values, np.ndarray) else [values[number] for number in kept]

    columns = {field.name: chosen(getattr(paths, field.name)) for field in fields(paths) if field.name != "terms"}
    own = Paths(**columns, terms={term: values[kept] for term, values in paths.terms.items()})  # type: ignore[arg-type]
    gain = to_level(weights[own.source])[:, None]
    return replace(own, power=own.power + gain, level=own.level + gain)


def joined_paths(parts: Sequence[Paths]) -> Paths:
    """The paths of several methods in one. A term is NaN on the paths whose method does not have it."""
    columns: dict[str, Any] = {}
    for name in (field.name for field in fields(Paths) if field.name != "terms"):
        values = [getattr(paths, name) for paths in parts]
        columns[name] = np.concatenate(values) if isinstance(values[0], np.ndarray) else list(chain(*values))
    terms = {
        term: np.concatenate([paths.terms.get(term, np.full(paths.level.shape, np.nan)) for paths in parts])
        for term in chain(*(paths.terms for paths in parts))
    }
    return Paths(**columns, terms=terms)
