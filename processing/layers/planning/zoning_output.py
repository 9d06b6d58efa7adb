"""The fields and values of the zoning check's results."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from ...acoustics.common.messages import translatable
from ...acoustics.emission.catalogue import Catalogue
from ...acoustics.planning.zoning.immission import Exposure, Neighbour
from ...acoustics.planning.zoning.plots import Plot, fitting_businesses
from ...acoustics.planning.zoning.transfer import radiating_level
from ...acoustics.rating.options import PERIODS
from ...acoustics.rating.verdicts import worst
from ..results.rating_fields import LR_DAY, LR_NIGHT, TOT_DAY, TOT_NIGHT, VERDICT, verdict_field
from ..schema import Field, Kind
from ..schemas.common import NAME
from ..schemas.receivers import AREA_TYPE, LIM_DAY, LIM_NIGHT, PRE_DAY, PRE_NIGHT
from ..schemas.zoning import BUSINESS, LW_DAY, LW_NIGHT
from ..sinks import Row

PLOT_FIELDS = (
    NAME,
    AREA_TYPE,
    LW_DAY,
    LW_NIGHT,
    LIM_DAY,
    LIM_NIGHT,
    verdict_field("verdict", translatable("Emission test")),
    verdict_field(
        "immission",
        translatable("Immission test"),
        translatable(
            "The worst of the receivers at which the plot is the loudest, or less than 10 dB under the limit."
        ),
    ),
    verdict_field("overall", translatable("Both tests")),
    Field("area_m2", translatable("Area of the plot"), unit="m²"),
    Field("rad_m2", translatable("Radiating area"), unit="m²"),
    Field("rad_day", translatable("Power on the radiating area by day"), unit="dB(A)/m²"),
    Field("rad_night", translatable("Power on the radiating area at night"), unit="dB(A)/m²"),
    Field("fits", translatable("Number of business types that fit"), Kind.INTEGER),
    Field(
        "zone_step", translatable("Greatest step to a neighbouring zone"), help=translatable("If over 5 dB."), unit="dB"
    ),
)
RECEIVER_FIELDS = (
    NAME,
    AREA_TYPE,
    LR_DAY,
    LR_NIGHT,
    TOT_DAY,
    TOT_NIGHT,
    LIM_DAY,
    LIM_NIGHT,
    PRE_DAY,
    PRE_NIGHT,
    VERDICT,
    Field("top_plot", translatable("Loudest plot"), Kind.TEXT),
)
FIT_FIELDS = (
    Field("plot", translatable("Plot"), Kind.TEXT),
    BUSINESS,
    Field("label", translatable("Description"), Kind.TEXT),
    LW_DAY,
    LW_NIGHT,
    verdict_field("verdict", translatable("Emission test")),
)


def plot_values(
    plots: Sequence[Plot], exposures: Sequence[Exposure], steps: Sequence[tuple[int, int, float]], catalogue: Catalogue
) -> Iterator[dict[str, Any]]:
    for number, plot in enumerate(plots):
        caused = [exposure.verdict for exposure in exposures if plot in exposure.contributors]
        radiating = None if plot.radiating is None else plot.radiating.area
        values = {
            "area_type": plot.area_type or None,
            "verdict": plot.verdict,
            "immission": worst(caused) if caused else None,
            "overall": worst([plot.verdict, *caused]),
            "area_m2": plot.geometry.area,
            "rad_m2": radiating,
            "fits": sum(1 for _ in fitting_businesses(plot, catalogue)) if plot.limit != (None, None) else None,
            "zone_step": max((step for *pair, step in steps if number in pair), default=None),
        }
        for period, name in enumerate(PERIODS):
            level = plot.emission.levels[period] if plot.emission and not plot.emission.unknown[period] else None
            values[f"lw_{name}"], values[f"lim_{name}"] = level, plot.limit[period]
            if level is not None and radiating:
                values[f"rad_{name}"] = radiating_level(level, plot.geometry.area, radiating)
        yield values


def receiver_values(neighbour: Neighbour, exposure: Exposure) -> dict[str, Any]:
    values: dict[str, Any] = {
        "name": neighbour.name,
        "area_type": neighbour.area_type or None,
        "pre_day": neighbour.prior.day,
        "pre_night": neighbour.prior.night,
        "verdict": exposure.verdict,
        "top_plot": exposure.contributors[0].name if exposure.contributors else None,
    }
    for name, level, total, limit in zip(PERIODS, exposure.levels, exposure.totals, neighbour.limit):
        values |= {f"lr_{name}": level, f"tot_{name}": total, f"lim_{name}": limit}
    return values


def fit_rows(plots: Sequence[Plot], catalogue: Catalogue) -> Iterator[Row]:
    for plot in plots:
        for entry, verdict in fitting_businesses(plot, catalogue):
            levels = {name: entry.optional_number(name) for name in ("lw_day", "lw_night")}
            yield Row({"plot": plot.name, "business": entry.key, "label": entry.label, "verdict": verdict, **levels})
