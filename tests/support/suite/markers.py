"""The markers that follow from what a test calls, so that nobody has to keep them up to date."""

import inspect
from functools import cache

_BY_NAME = {"in_desktop": "desktop", "MissingReferenceData": "reference_data", "CommandLine": "slow"}


def implied_markers(item):
    fixtures = [definitions[-1].func for definitions in item._fixtureinfo.name2fixturedefs.values()]
    return set().union(*map(_markers, [item.function, *fixtures]))


@cache
def _markers(function):
    """The markers for the names that a function uses, also by way of the helpers in tests/ and scripts/."""
    seen, waiting, names = set(), [function], set()
    while waiting:
        caller = inspect.unwrap(waiting.pop())
        if caller in seen or not inspect.isfunction(caller):
            continue
        seen.add(caller)
        used = _names(caller.__code__)
        names |= used
        callees = (caller.__globals__.get(name) for name in used)
        waiting += [each for each in callees if inspect.isfunction(each) and _is_helper(each)]
    return {marker for name, marker in _BY_NAME.items() if name in names}


def _names(code):
    return set(code.co_names).union(*(_names(inner) for inner in code.co_consts if inspect.iscode(inner)))


def _is_helper(function):
    return not {"tests", "scripts"}.isdisjoint(function.__module__.split("."))
