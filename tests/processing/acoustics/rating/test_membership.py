"""`Membership` against plain sets of variants."""

from itertools import combinations, product

from noiseplanner.processing.acoustics.rating.variants import Membership

NAMED = ("A", "B", "C")
LISTS = [names for count in range(3) for names in combinations(NAMED[:2], count)]
ALL = [Membership(only, not_in) for only, not_in in product(LISTS, LISTS) if not set(only) & set(not_in)]


def as_set(membership):
    return set() if membership is None else set(membership.only or ("", *NAMED)) - set(membership.not_in)


def test_its_operations_are_those_of_sets():
    for one, other in product(ALL, ALL):
        assert as_set(one.shared_with(other)) == as_set(one) & as_set(other)
        assert one.is_within(other) == (as_set(one) <= as_set(other))
    for one, name in product(ALL, ("", *NAMED)):
        assert one.includes(name.lower()) == (name in as_set(one))
        assert as_set(one.without(name, NAMED)) == as_set(one) - {name}
