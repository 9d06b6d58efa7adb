"""Which paths a method counts, and what it needs to know of them."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class PathRules:
    """What the path finder looks for."""

    reflection_order: int
    screening: bool = True
    lateral: bool = False  # paths round the sides
    least_width: bool = False  # an obstacle narrower than the wavelength does not screen
    angle_scan: bool = False  # the reflections of lines and areas are found by rays from the receiver
    ground_factor: float | None = None  # G outside the ground areas; None where the kind of ground plays no part
    attenuation_areas: bool = False
    water: bool = False
    line_directions: bool = False  # each part of a line source knows its direction
    single_band: bool = False  # one A-weighted number in place of octaves
