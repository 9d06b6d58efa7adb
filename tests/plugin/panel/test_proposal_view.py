import pytest

from noiseplanner.tests.support.scenarios import seen_in

seen = seen_in("panel.remedies")


@pytest.mark.parametrize(
    ("way", "variant", "words"),
    [
        ("reductions", "Quieter sources", "These reductions would do."),
        ("plan", "Plan 1", "It is proven that none costs less"),
    ],
)
def test_one_click_makes_the_night_delivery_a_passing_variant(seen, way, variant, words):
    assert words in seen[way]["text"]
    assert [seen[way][name] for name in ("before", "after", "variant")] == [
        "red",
        "green",
        f"Nachtanlieferung + {variant}",
    ]
