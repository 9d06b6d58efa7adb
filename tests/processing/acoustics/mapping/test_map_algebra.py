import numpy as np

from noiseplanner.processing.acoustics.mapping.map_algebra import spread_into_gaps

NAN, SILENT = np.nan, -np.inf


def test_levels_spread_one_cell_into_a_gap_and_not_into_silence():
    levels = np.array([[50, NAN, NAN, NAN], [54, SILENT, NAN, NAN]])
    np.testing.assert_array_equal(spread_into_gaps(levels), [[50, 52, NAN, NAN], [54, SILENT, NAN, NAN]])
