import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

from noiseplanner.processing.acoustics.common.caching import unlocked_cached_property


def test_each_instance_works_its_value_out_once():
    asked = []

    @dataclass(frozen=True)
    class Square:
        side: int

        @unlocked_cached_property
        def area(self):
            asked.append(self.side)
            return self.side**2

    small, large = Square(2), Square(3)
    assert [small.area, large.area, small.area, large.area] == [4, 9, 4, 9]
    assert asked == [2, 3]


def test_two_threads_work_on_their_own_instances_at_once():
    both_inside = threading.Barrier(2, timeout=60)

    class Meeting:
        @unlocked_cached_property
        def arrival(self):
            return both_inside.wait()

    with ThreadPoolExecutor(2) as executor:
        assert sorted(executor.map(lambda _: Meeting().arrival, range(2))) == [0, 1]
