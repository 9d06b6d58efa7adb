"""Foliage, industrial sites and housing (ISO 9613-2:1996, annex A; the 2024 edition has the same tables)."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Floats

_FOLIAGE_BELT = np.array([0, 0, 1, 1, 1, 1, 2, 3], np.float32)[:, None]  # dB, for 10 to 20 m
_FOLIAGE_PER_METRE = np.array([0.02, 0.03, 0.04, 0.05, 0.06, 0.08, 0.09, 0.12], np.float32)[:, None]
_SITE_PER_METRE = np.array([0, 0.015, 0.025, 0.025, 0.02, 0.02, 0.015, 0.015], np.float32)[:, None]
_LIMIT = 10.0  # dB
_GRAZING = 0.5  # dB


def foliage(length: Floats) -> Floats:
    """Afol as (8, n) for the metres in dense foliage (table A.1): none below 10 m, and no more after 200 m."""
    return np.where(length > 20, _FOLIAGE_PER_METRE * np.minimum(length, 200), _FOLIAGE_BELT * (length >= 10))


def industrial_site(length: Floats) -> Floats:
    """Asite as (8, n) for the metres among installations (table A.2)."""
    return np.minimum(_SITE_PER_METRE * length, _LIMIT)


def housing(built_length: Floats) -> Floats:
    """Ahous,1 as (n,), the same in all bands (eq. A.2); `built_length` is the sum of B·db in metres."""
    return np.minimum(0.1 * built_length, _LIMIT)


def ground_and_housing(agr: Floats, ahous: Floats) -> tuple[Floats, Floats]:
    """(Agr, Ahous) as they apply, band by band (clause A.3).

    Among houses Agr counts as 0, unless it exceeds Ahous: then it stays and Ahous is dropped. Our reading: a negative
    Agr fades out over the first half decibel of Ahous, or a ray that grazes a housing area would lose up to 6 dB.
    """
    ground_wins = agr > ahous
    remnant = np.minimum(agr, 0) * np.maximum(1 - ahous / _GRAZING, 0)
    return np.where(ground_wins, agr, remnant), ahous * ~ground_wins
