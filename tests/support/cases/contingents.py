"""Invented contingent plans, and an independent level difference."""

import numpy as np

from noiseplanner.scripts.benchmarks.estates import *  # noqa: F403


def box_difference(bounds, x, y):
    """ΔL of a rectangle by Gauss-Legendre quadrature over its area."""
    west, south, east, north = bounds
    nodes, weights = np.polynomial.legendre.leggauss(120)
    xs, ys = west + (nodes + 1) / 2 * (east - west), south + (nodes + 1) / 2 * (north - south)
    integral = weights @ (1 / ((xs[:, None] - x) ** 2 + (ys - y) ** 2)) @ weights * (east - west) * (north - south) / 4
    return -10 * np.log10(integral / (4 * np.pi))
