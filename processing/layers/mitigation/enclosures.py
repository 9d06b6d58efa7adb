"""Records of enclosures and their openings as obstacles, and what they make of the sources inside."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import combinations

from shapely.geometry import Point, Polygon

from ...acoustics.common.formatting import format_number
from ...acoustics.common.messages import InputError, tr
from ...acoustics.emission.halls import SNAP_DISTANCE
from ...acoustics.emission.radiation import Insulation, listed_insulation, weighted_insulation
from ...acoustics.emission.schedule import ALWAYS, duration
from ...acoustics.enclosures.shell import Enclosure, EnclosureShell, Opening
from ...acoustics.enclosures.sound import Enclosed, enclose, is_partly_under_roof
from ...acoustics.geometry.shapes import force_2d, parts, vertices
from ...acoustics.scene import Building, Source, Wall
from ..emission.source_times import events_of
from ..reading.heights import Heights
from ..records import Record, RecordTable

_MOST_TIMED_GATES = 6
_MOST_OPEN = 0.3  # of the walls and the roof
_LONGEST = 5.0  # times the height
_NEAR_OPENING = 2.0  # m
_MOST_ALPHA = 0.5


class Enclosures:
    """The enclosures of one scene."""

    def __init__(
        self, table: RecordTable, openings: RecordTable, buildings: Sequence[Building], heights: Heights
    ) -> None:
        """`table` and `openings` hold catalogue entries in place of keys."""
        self.shells: dict[EnclosureShell, Record] = {}
        for one, other in combinations(table.records, 2):
            if one.geometry.intersection(other.geometry).area > 0.01:
                message = tr("It overlaps another enclosure: {other}. Draw one outline, or put them into two variants.")
                other.error(message.format(other=one.label))
        for record in table:
            if heights.require_terrain(record, vertices(record.geometry)):
                with record.checking():
                    for outline in parts(force_2d(record.geometry)):
                        self.shells[EnclosureShell(_enclosure(record, outline), buildings, heights.terrain)] = record
        if len(table) == len(table.all_records):
            for record in openings:
                with record.checking():
                    self._add(record)

    def _add(self, record: Record) -> None:
        place = Point(record.geometry.x, record.geometry.y)
        shell = min(self.shells, key=lambda each: each.footprint.boundary.distance(place), default=None)
        if shell is None or shell.footprint.distance(place) > SNAP_DISTANCE:
            # It may belong to an enclosure of another variant, which `check_openings` has made sure of.
            return
        shell.add(_opening(record, place))
        if sum(bool(each.gate and each.open_minutes) for each in shell.openings) > _MOST_TIMED_GATES:
            message = tr("At most {count} gates of one enclosure can have open_min. Give the others only open_hours.")
            raise InputError(message.format(count=_MOST_TIMED_GATES))

    def obstacles(self) -> tuple[dict[Building, Record], dict[Wall, Record]]:
        """Return what screens, each with its record."""
        buildings: dict[Building, Record] = {}
        walls: dict[Wall, Record] = {}
        for shell, record in self.shells.items():
            solids, sides = shell.obstacles()
            buildings |= dict.fromkeys(solids, record)
            walls |= dict.fromkeys(sides, record)
        return buildings, walls

    def applied(self, records: Sequence[Record], sources: Sequence[Source]) -> tuple[list[Record], list[Source]]:
        """Return the records and the sources, with those inside an enclosure replaced by the parts of its shell."""
        placed: list[tuple[Record, Source]] = []
        used, events = set(), 0
        for record, drawn in zip(records, sources):
            rest: Source | None = drawn
            counted = events_of(record)
            duty = None if counted is None else min(counted.per_hour * counted.length, 1.0)
            for shell, owner in self.shells.items():
                event = f"{drawn.name} [{events + 1}]"  # a peak group of its own, even among namesakes
                found = None if rest is None else enclose(rest, shell, event, duty)
                if found is not None:
                    events, rest = events + 1, found.rest
                    used.add(owner)
                    placed += [(record, each) for each in found.radiating]
                    _report(record, drawn, found, shell, owner)
                    if duty == 0 and any(each.open_minutes for each in shell.openings):
                        message = tr(
                            "The length of the events of “{source}” is not known, so a gate with open_min counts as "
                            "open for all that fall into its open_hours."
                        )
                        owner.note(message.format(source=drawn.name))
                if rest is not None and is_partly_under_roof(rest, shell):
                    message = tr("It passes through the roof of the enclosure “{name}”. Split it at the roof.")
                    record.error(message.format(name=owner.name))
            placed += [] if rest is None else [(record, rest)]
        for shell, owner in self.shells.items():
            if shell.enclosure.roof is None:
                owner.note(tr("It has no roof, so its closed sides count as walls, and its gates as open or shut."))
            elif owner not in used:
                owner.warn(tr("No source of this variant lies inside it, below its roof. It only screens."))
            else:
                for doubt in _doubts(shell):
                    message = tr("A diffuse field is a poor model of it: {reason} The levels can be too low.")
                    owner.warn(message.format(reason=doubt))
        return [record for record, _ in placed], [source for _, source in placed]


def check_openings(openings: RecordTable, enclosures: RecordTable) -> None:
    """Refuse openings that lie at no enclosure of any variant, which would leave a side closed unseen."""
    for record in openings:
        if all(each.geometry.distance(record.geometry) > SNAP_DISTANCE for each in enclosures.all_records):
            message = tr("No enclosure lies within {distance} m. Move it onto a side of one.")
            record.error(message.format(distance=format_number(SNAP_DISTANCE, trim=True)))


def _insulation(record: Record, listed: str, own: str) -> Insulation | None:
    """None for what is open."""
    if own in record.filled:
        insulation = weighted_insulation(record[own])
    else:
        insulation = listed_insulation(record[listed]) if record[listed] else weighted_insulation(0)
    return insulation if insulation.single else None


def _enclosure(record: Record, outline: Polygon) -> Enclosure:
    wall = _insulation(record, "wall", "r_wall")
    if wall is None:
        raise InputError(tr("Its walls have no insulation. Choose a material, and mark the open sides with points."))
    alpha = record["alpha_in"] or record["lining"].number("alpha")
    if not 0 < alpha <= 1:
        raise InputError(tr("The lining's alpha must lie above 0 and not above 1. Correct it in the catalogue."))
    c_d = record["field"].number("c_d") if record["field"] else Enclosure.c_d
    return Enclosure(outline, record["height"], wall, _insulation(record, "roof", "r_roof"), alpha, c_d, record.name)


def _opening(record: Record, place: Point) -> Opening:
    gate, hours, minutes = _insulation(record, "element", "r_w"), record["open_hours"], record["open_min"]
    if gate is None and record.filled & {"open_hours", "open_min"}:
        raise InputError(tr("It has opening times but no gate. Choose the gate's material, or empty the times."))
    if (minutes or 0) > 60 * duration(hours or ALWAYS) + 1e-6:
        raise InputError(tr("open_min is more than its hours hold. Shorten it, or lengthen open_hours."))
    return Opening(place, record["width"], record["height"], gate, hours, minutes, record["name"] or "")


def _report(record: Record, source: Source, found: Enclosed, shell: EnclosureShell, owner: Record) -> None:
    message = tr("Inside, “{source}” gives {level} dB(A) while it runs.")
    if found.peak is not None:
        message = tr("Inside, “{source}” gives {level} dB(A) while it runs, and peaks of {peak} dB(A).")
    owner.note(message.format(source=source.name, level=format_number(found.level), peak=format_number(found.peak)))
    if found.is_blocked:
        message = tr(
            "It leads through a closed side of the enclosure “{name}”, which stays closed. If vehicles drive in, put "
            "a gate or an open side there."
        )
        record.warn(message.format(name=owner.name))
    gaps = [wall.line for opening, walls in shell.openings.items() if opening.stands_open for wall in walls]
    if isinstance(source.geometry, Point) and any(gap.distance(source.geometry) < _NEAR_OPENING for gap in gaps):
        message = tr(
            "It stands within {distance} m of an opening of the enclosure “{name}”. A diffuse field leaves out its "
            "direct sound, so the levels in front of the opening can be too low."
        )
        record.warn(message.format(distance=format_number(_NEAR_OPENING, trim=True), name=owner.name))


def _doubts(shell: EnclosureShell) -> Iterator[str]:
    enclosure = shell.enclosure
    open_area = sum(wall.area for opening, walls in shell.openings.items() if opening.stands_open for wall in walls)
    share = open_area / (shell.inner_area - shell.footprint.area)
    if share > _MOST_OPEN:
        yield tr("{share} % of its walls and roof are open.").format(share=format_number(100 * share, 0))
    if open_area and enclosure.alpha >= _MOST_ALPHA:
        yield tr("its lining absorbs so much that the direct sound through the openings prevails.")
    corners = vertices(shell.footprint.minimum_rotated_rectangle)
    if open_area and max(math.dist(*corners[:2]), math.dist(*corners[1:3])) > _LONGEST * enclosure.height:
        yield tr("it is more than five times as long as it is high, so the level inside is uneven.")
