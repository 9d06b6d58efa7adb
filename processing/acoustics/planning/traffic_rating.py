"""Rating the noise of public roads and railways: by DIN 18005, or by the 16. BImSchV."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable
from enum import IntEnum
from typing import Any

from ..common.messages import InputError, tr, translatable
from ..emission.catalogue import Entry, load_catalogue
from ..rating.area_types import TRAFFIC_LIMITS, DayNight, Rules, find_area_type, limits
from ..rating.options import PERIODS
from ..rating.rounding import reported, round_half_up
from ..rating.verdicts import worst


class TrafficRules(IntEnum):
    """The yardsticks for traffic noise."""

    DIN_18005_2023 = 0
    BIMSCHV_16 = 1
    DIN_18005_1987 = 2


TRAFFIC_RULES_TITLES = {
    TrafficRules.DIN_18005_2023: translatable("DIN 18005 (supplement 1 of 2023)"),
    TrafficRules.BIMSCHV_16: translatable("16. BImSchV"),
    TrafficRules.DIN_18005_1987: translatable("DIN 18005 (supplement 1 of 1987)"),
}


def rounded_up(level: float) -> float:
    """Whole decibels as the RLS-19 and the 16. BImSchV round: to a tenth, and then up. 59.04 is 59, 59.1 is 60."""
    return math.ceil(round_half_up(round_half_up(level, 2), 1)) if math.isfinite(level) else level


class TrafficRating:
    """The limits of one yardstick, and the threshold of harm to health. `catalogues` is the user's folder."""

    def __init__(self, rules: TrafficRules, catalogues: str = "") -> None:
        self.rules = rules
        self._edition_2023 = {_area_type(entry): entry for entry in load_catalogue("din_18005_traffic", catalogues)}
        self.threshold = _day_night(load_catalogue("traffic_thresholds", catalogues).entry("health"))

    def limits(self, area_type: str) -> DayNight:
        """The values of an area type; None where the rules have none."""
        if self.rules == TrafficRules.BIMSCHV_16:
            return TRAFFIC_LIMITS.get(area_type, DayNight())
        if self.rules == TrafficRules.DIN_18005_1987:
            return limits(area_type, Rules.DIN_18005, traffic=True)
        entry = self._edition_2023.get(area_type)
        return _day_night(entry) if entry else DayNight()

    def unconfirmed_warning(self, area_types: Iterable[str]) -> str:
        """A text that names the area types whose values have not been compared with the standard; else ""."""
        entries = map(self._edition_2023.get, dict.fromkeys(area_types))
        unconfirmed = [entry for entry in entries if entry is not None and entry.text("confirmed") == "no"]
        if not unconfirmed or self.rules != TrafficRules.DIN_18005_2023:
            return ""
        message = tr(
            "These values of DIN 18005 (2023) have not been compared with the standard: {values}. Check them; your "
            "own catalogue din_18005_traffic.csv can replace them."
        )
        return message.format(values=", ".join(f"{e.key} {e.text('day')}/{e.text('night')}" for e in unconfirmed))

    def values(
        self, levels: Iterable[float], area_type: str, given: DayNight, unknown: Collection[str] = ()
    ) -> dict[str, Any]:
        """One receiver's fields from its levels by day and at night. In `unknown` periods some traffic is missing."""
        values: dict[str, Any] = {}
        for period, level, own, usual, harmful in zip(PERIODS, levels, given, self.limits(area_type), self.threshold):
            limit, whole = usual if own is None else own, rounded_up(level)
            if limit is None:
                verdict = "no_limit"
            else:
                verdict = "exceeded" if whole > limit else f"no_{period}_value" if period in unknown else "ok"
            values |= {
                f"lr_{period}": reported(level),
                f"rnd_{period}": reported(whole),
                f"lim_{period}": limit,
                f"exc_{period}": None if limit is None else reported(whole - limit),
                f"harm_{period}": None if harmful is None else int(whole >= harmful),
                f"verdict_{period[0]}": verdict,
            }
        basis = "given" if given != DayNight() else "area_type" if any(self.limits(area_type)) else None
        return values | {"verdict": worst([values["verdict_d"], values["verdict_n"]]), "lim_basis": basis}


def _area_type(entry: Entry) -> str:
    key = find_area_type(entry.key)
    if key is None:
        message = tr('Catalogue {file}: "{key}" is no area type. Use a key such as WA or MK.')
        raise InputError(message.format(file=entry.file, key=entry.key))
    return key


def _day_night(entry: Entry) -> DayNight:
    return DayNight(*map(entry.optional_number, PERIODS))
