"""Invented contingent plans, and the benchmark of their allocation."""

import time

import numpy as np
from shapely.geometry import Point, box

from ...processing.acoustics.contingents.allocation.allocate import allocate
from ...processing.acoustics.contingents.allocation.optimiser import Goal
from ...processing.acoustics.contingents.allocation.problem import Objective
from ...processing.acoustics.contingents.model import Plot, Receiver
from ...processing.acoustics.contingents.plan import Plan

PLANNING_VALUES = [(50, 35), (55, 40), (55, 37), (60, 45)]


def receiver(name, x, y, planning=(55, 40), **more):
    return Receiver(name, Point(x, y), planning, planning=planning, **more)


def receiver_towards(name, bearing, distance, planning=(55, 40), **more):
    angle = np.radians(bearing)
    return receiver(name, distance * np.sin(angle), distance * np.cos(angle), planning, **more)


def random_estate(seed, columns, rows, receiver_count):
    """Rectangular plots between roads, centred on the origin, in a ring of receivers."""
    random = np.random.default_rng(seed)
    xs, ys = (np.cumsum(random.uniform(50, 130, count + 1)) for count in (columns, rows))
    xs, ys = xs - (xs[0] + xs[-1]) / 2, ys - (ys[0] + ys[-1]) / 2
    plots = [
        Plot(f"TF {column * rows + row + 1}", box(xs[column], ys[row], xs[column + 1] - 8, ys[row + 1] - 8))
        for column in range(columns)
        for row in range(rows)
    ]
    receivers = [
        receiver_towards(
            f"IO {index + 1}",
            random.uniform(0, 360),
            np.hypot(xs[-1], ys[-1]) + random.uniform(20, 400),
            PLANNING_VALUES[random.integers(len(PLANNING_VALUES))],
        )
        for index in range(receiver_count)
    ]
    return plots, receivers


def solve_benchmark(objective=0, seconds=10.0, seed=1):
    """40 plots and 100 receivers, day and night together under one solver limit. The gap is the larger one, in dB."""
    plots, receivers = random_estate(seed, 8, 5, 100)
    started = time.perf_counter()
    choices = allocate(Plan(plots), receivers, Goal(Objective(objective), seconds=seconds)).choices[""]
    return {
        "seconds": time.perf_counter() - started,
        "proven": all(choice.proven for choice in choices),
        "gap": max(choice.gap for choice in choices),
    }
