"""The formulas of ISO 9613-2 for one path and one band. Like the whole oracle, they share no code with the engine."""

import math

BANDS = (63, 125, 250, 500, 1000, 2000, 4000, 8000)
A_WEIGHTS = (-26.2, -16.1, -8.6, -3.2, 0.0, 1.2, 1.0, -1.1)


def added(levels):
    energy = sum(10 ** (level / 10) for level in levels)
    return 10 * math.log10(energy) if energy else -math.inf


def a_weighted(bands):
    return added(level + weight for level, weight in zip(bands, A_WEIGHTS))


def wavelength(band):
    return 340 / BANDS[band]


def air_per_metre(band, celsius, humidity):
    f, kelvin = 1000 * 10 ** (0.3 * (band - 4)), celsius + 273.15
    t = kelvin / 293.15
    h = humidity * 10 ** (4.6151 - 6.8346 * (273.16 / kelvin) ** 1.261)
    oxygen = 24 + 40400 * h * (0.02 + h) / (0.391 + h)
    nitrogen = t**-0.5 * (9 + 280 * h * math.exp(-4.170 * (t ** (-1 / 3) - 1)))
    relaxation = 0.01275 * math.exp(-2239.1 / kelvin) / (oxygen + f * f / oxygen)
    relaxation += 0.1068 * math.exp(-3352 / kelvin) / (nitrogen + f * f / nitrogen)
    return 8.686 * f * f * (1.84e-11 * t**0.5 + t**-2.5 * relaxation)


def end_region(band, g, h, dp):
    far = 1 - math.exp(-dp / 50)
    very_far = 1 - math.exp(-2.8e-6 * dp * dp)
    curves = {
        0: 0,
        1: 1.5 + 3 * math.exp(-0.12 * (h - 5) ** 2) * far + 5.7 * math.exp(-0.09 * h * h) * very_far,
        2: 1.5 + 8.6 * math.exp(-0.09 * h * h) * far,
        3: 1.5 + 14 * math.exp(-0.46 * h * h) * far,
        4: 1.5 + 5 * math.exp(-0.9 * h * h) * far,
    }
    return -1.5 + g * curves.get(band, 1.5)


def kgeo(dp, hs, hr):
    return (dp**2 + (hs - hr) ** 2) / (dp**2 + (hs + hr) ** 2)


def general_ground(band, dp, hs, hr, gs, gm, gr, edition_2024):
    q = max(0, 1 - 30 * (hs + hr) / dp)
    agr = end_region(band, gs, hs, dp) + end_region(band, gr, hr, dp) - 3 * q * (1 - gm if band else 1)
    return -10 * math.log10(1 + (10 ** (-agr / 10) - 1) * kgeo(dp, hs, hr)) if edition_2024 else agr


def alternative_ground(d, hm):
    return max(0, 4.8 - 2 * max(hm, 0) / d * (17 + 300 / d))


def c3(band, e):
    return (1 + (5 * wavelength(band) / e) ** 2) / (1 / 3 + (5 * wavelength(band) / e) ** 2) if e else 1


def dz_side(band, z, e):
    return 10 * math.log10(3 + 20 / wavelength(band) * c3(band, e) * z)


def dz_top(band, z, dss, e, dsr, d, edition_2024=False):
    factor = 20 / wavelength(band) * c3(band, e)
    zmin = -2 / factor
    if z <= zmin:
        return 0
    if edition_2024:
        kmet = math.exp(-math.sqrt((max(dss, dsr) + e) * min(dss, dsr) * d / (2 * (z - zmin))) / 2000)
        dz = 10 * math.log10(1 + (2 + factor * z) * kmet)
    else:
        kmet = math.exp(-math.sqrt(dss * dsr * d / (2 * z)) / 2000) if z > 0 else 1
        dz = 10 * math.log10(3 + factor * z * kmet)
    return min(dz, 25 if e > 0.01 else 20)


def cmet(dp, hs, hr, c0):
    return c0 * (1 - 10 * (hs + hr) / dp) if dp > 10 * (hs + hr) else 0
