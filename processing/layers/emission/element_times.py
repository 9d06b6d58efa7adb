"""The operating times that an element of a hall has of its own."""

from __future__ import annotations

from ...acoustics.common.messages import tr
from ...acoustics.emission.schedule import duration, without
from ..records import Record


def check_own_times(element: Record, hall: Record, is_opening: bool) -> None:
    """Check the operating times that an element of a hall's shell has of its own.

    Only an opening that is always open can have them, and only within the hall's.
    """
    own = [name for name in ("hours", "minutes", "days") if element[name] not in (None, hall[name])]
    for name in own:
        if not is_opening:
            message = tr(
                "A gate or window radiates whenever its hall works. Empty this field; open_hours and open_min say "
                "when it stands open."
            )
        elif (name == "days" and hall["days"] != "all") or (name == "hours" and without(element[name], hall[name])):
            message = tr(
                "The hall is silent for some of this time, so nothing comes out. Keep within the hall's times, or "
                "make a fan that runs by itself a point source."
            )
        elif name == "minutes" and element[name] > 60 * duration(element["hours"] or hall["hours"]) + 0.01:
            message = tr("This is more than its hours hold. Shorten the running time or extend the hours.")
        else:
            element.note(tr("The opening counts as silent outside its own times."), name)
            continue
        element.error(message, name)
