"""The cases of Schall 03, which are an independent calculation from its text, as layers."""

import json
from pathlib import Path

from ..layers import layer, line

CASES = json.loads((Path(__file__).parents[2] / "processing/acoustics/schall03/cases.json").read_text())
TRAINS = {case["name"]: case for case in CASES["trains"]}
FREIGHT = "7-Z5-A4*1; 10-Z5*30; 10-Z18*8"


def units_of(case):
    return "; ".join(f"{code}*{count}" for code, count in case["units"].items())


def trains(units=FREIGHT, **values):
    """One train an hour."""
    return layer((None, {"line": "1720", "units": units, "speed": 100, "n_day": 16, "n_night": 8, **values}))


def track(**values):
    return layer((line((-1000, 0), (1000, 0)), {"line": "1720", "height": 0.6, **values}), name="tracks")
