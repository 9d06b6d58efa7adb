"""The choices of one propagation run."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

__all__ = ["Edition", "GroundMethod", "ReflectorRule", "Settings"]


class Edition(IntEnum):
    """The edition of ISO 9613-2."""

    ISO_1996 = 0
    ISO_2024 = 1


class PropagationMethod(IntEnum):
    """The standard by which sound propagates. The two for traffic fix all other settings themselves."""

    ISO_9613 = 0
    RLS_19 = 1
    SCHALL_03 = 2


class GroundMethod(IntEnum):
    """The general (7.3.1) or the alternative (7.3.2) method for the ground effect in ISO 9613-2."""

    GENERAL = 0
    ALTERNATIVE = 1


class ReflectorRule(IntEnum):
    """Which size a reflector needs: by ISO 9613-2:2024, eq. 26 and 27, or by the 1996 edition's eq. 19."""

    EFFECTIVE_SIZE = 0
    LITERAL_1996 = 1


@dataclass(frozen=True)
class Settings:
    """The method's options and the weather."""

    edition: Edition = Edition.ISO_1996
    ground_method: GroundMethod = GroundMethod.GENERAL
    ground_factor: float = 0.5
    temperature: float = 10.0  # °C
    humidity: float = 70.0  # per cent
    c0: float = 0.0  # dB
    # Frequencies of the wind from equal sectors, the first centred on grid north, clockwise. It replaces c0.
    wind_rose: tuple[float, ...] = ()
    lateral: bool = True
    reflection_order: int = 1
    rough: bool = False  # the rough forecast of TA Lärm A.2.4, eq. G4: only divergence, directivity and image sources
    reflector_rule: ReflectorRule = ReflectorRule.EFFECTIVE_SIZE
    method: PropagationMethod = PropagationMethod.ISO_9613
