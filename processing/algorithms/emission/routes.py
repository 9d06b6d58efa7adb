"""The routes of vehicles as line sources."""

from __future__ import annotations

from collections.abc import Iterator

from ...acoustics.common.messages import InputError, tr, translatable
from ...acoustics.emission.routes import exposure_level, power_from_pass, route_power
from ...layers.emission.rows import Values, counts_of, origins, own_or_listed, shift_values, shifts_of
from ...layers.records import Record
from ...layers.schemas.emission import SHIFT_TERMS, term
from ...layers.schemas.traffic import ROUTES
from ._base import EmissionAlgorithm

_PASS_BY = {"pass_lae", "pass_leq", "pass_s", "pass_dist"}


class Routes(EmissionAlgorithm):
    """The algorithm “Routes of lorries, vans and cars”."""

    ID = "routes"
    TITLE = translatable("Routes of lorries, vans and cars")
    TAGS = translatable("lorry,truck,delivery,shunting,aisle,emission")
    HELP = translatable(
        "Turns the routes on a works yard into line sources.\n\n"
        "Give each its vehicle and its passes: n_day between 6 and 22 h, and n_night in the loudest night hour. A "
        "lorry that comes and goes along one line makes two passes. Where lorries shunt, enter 3 to 5 dB in "
        "shunting, and 3 dB in kt for a reversing alarm.\n\n"
        "For a fork-lift or a works railway, give one measured pass: pass_lae, or pass_leq and pass_s, with "
        "pass_dist.\n\n"
        "Day and night become sources of their own."
    )
    SCHEMA = ROUTES
    TERMS = (*SHIFT_TERMS, ROUTES.field("lw_1h"), term("k_stro", translatable("Surcharge for the surface")))

    def sources(self, record: Record) -> Iterator[Values]:
        vehicle, surface = record["vehicle"], record["surface"]
        values = own_or_listed(record, vehicle, "lw_1h", "lw_max", "ki", "kt")
        if record.filled & _PASS_BY:
            values["lw_1h"] = _measured_power(record)
        if values["lw_1h"] is None:
            raise InputError(tr("The vehicle's power is not known. Fill in vehicle or lw_1h."))
        if values["lw_max"] is None:
            record.warn(tr("No peak is known for this vehicle, so its peaks are not rated. Enter one in lw_max."))
        values["k_stro"] = surface.number("k_aisle")
        values["origin"] = origins((record, "vehicle"), *[(record, "surface")] * bool(values["k_stro"]))
        if record.filled & _PASS_BY:
            values["origin"] = "UBA-94-097, 10.2"
        for shift in shifts_of(record, counts_of(record)):
            power = route_power(values["lw_1h"], shift.per_hour, record["shunting"], values["k_stro"])
            yield {**values, **shift_values(shift), "lw_unit": power, "g_assumed": 0.0}


def _measured_power(record: Record) -> float:
    given = record.filled & {*_PASS_BY, "lw_1h"}
    if given == {"pass_lae", "pass_dist"}:
        exposure = record["pass_lae"]
    elif given == {"pass_leq", "pass_s", "pass_dist"}:
        exposure = exposure_level(record["pass_leq"], record["pass_s"])
    else:
        raise InputError(
            tr("A measured pass needs pass_dist with either pass_lae, or pass_leq and pass_s. Leave lw_1h empty.")
        )
    height = Routes.DEFAULT_HEIGHT if record["height"] is None else record["height"]
    return power_from_pass(exposure, record["pass_dist"], record.geometry.length, height)
