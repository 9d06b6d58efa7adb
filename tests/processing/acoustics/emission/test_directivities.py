import numpy as np
import pytest

from noiseplanner.processing.acoustics.common.messages import InputError
from noiseplanner.processing.acoustics.emission.catalogue import load_catalogue
from noiseplanner.processing.acoustics.emission.directivities import CATALOGUE, table_directivity


def own_table(folder, row):
    (folder / "directivities.csv").write_text(f"key,angles,di,di8000\nfan,{row}\n")
    return table_directivity(load_catalogue(CATALOGUE, folder).entry("fan"), 30)


@pytest.mark.parametrize("entry", list(load_catalogue(CATALOGUE)), ids=lambda entry: entry.key)
def test_our_patterns_keep_the_sound_power(entry):
    north = np.linspace(-1, 1, 2001)  # evenly over the sphere
    index = table_directivity(entry, 0).index(np.sqrt(1 - north**2), north, 0 * north, 0 * north)
    assert 10 * np.log10((10 ** (index / 10)).mean(axis=1)) == pytest.approx([0] * 8, abs=0.3)


def test_a_band_column_wins_over_the_common_one(tmp_path):
    table = own_table(tmp_path, "0|90|180,3|0|-5,8 | -2 | -12.5")
    assert table.values.tolist() == [[3, 0, -5]] * 7 + [[8, -2, -12.5]]
    assert table.azimuth == 30


@pytest.mark.parametrize(
    ("row", "named"),
    [
        ("0|180|90,1|2|3,", "must rise"),
        ("10|180,1|2,", "must rise"),
        ("0|90,1|2,", "must rise"),
        ("0|180,1|2|3,", "3 values for 2 angles"),
        ("0|180,1|loud,", "loud"),
        ("0|180,,1|2", "di63 is empty"),
    ],
)
def test_a_faulty_table_is_named(tmp_path, row, named):
    with pytest.raises(InputError, match=named):
        own_table(tmp_path, row)
