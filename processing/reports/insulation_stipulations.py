"""A proposal for a zoning plan's stipulations on sound insulation, in German like those on contingents."""

from __future__ import annotations

from collections.abc import Sequence

from ..acoustics.common.messages import InputError, tr
from ..acoustics.din4109.areas import BEDROOMS, DAY_ROOMS, OUTDOOR_LIVING, ROOM_KINDS, VENTILATION, InsulationArea
from ..acoustics.din4109.figures import Figures
from ..acoustics.din4109.outdoor_level import RANGES, level_range, required_insulation
from .stipulations import german_number, html_table, inspection_clause, numbered_clauses

TITLE = "Vorschlag für die textlichen Festsetzungen zum Schutz gegen Außenlärm"
_LA, _RW, _K = "L<sub>a</sub>", "R′<sub>w,ges</sub>", "K<sub>Raumart</sub>"
_ROOMS = {DAY_ROOMS: "Aufenthaltsräume", BEDROOMS: "Schlafräume"}


def insulation_html(areas: Sequence[InsulationArea], figures: Figures, inspection: str) -> str:
    """The numbered clauses, as an HTML fragment. `inspection` is where the standard can be read."""
    clauses = [
        ("Schalldämmung der Außenbauteile", _insulation(areas, figures)),
        ("Lüftung von Schlafräumen", _ventilation(_threshold(areas, VENTILATION))),
        ("Außenwohnbereiche", _outdoor_living(_threshold(areas, OUTDOOR_LIVING))),
        (
            "Nachweis im Einzelfall",
            "<p>Von diesen Festsetzungen kann ausnahmsweise abgewichen werden (§ 31 Abs. 1 BauGB), soweit im "
            "bauaufsichtlichen Verfahren nachgewiesen wird, dass an der betroffenen Fassade oder im betroffenen "
            "Außenwohnbereich dauerhaft geringere Pegel vorliegen, etwa durch die Abschirmung des eigenen Gebäudes. "
            "Die Anforderungen richten sich dann nach den nachgewiesenen Pegeln.</p>",
        ),
        inspection_clause("DIN 4109 „Schallschutz im Hochbau“ (Teile 1 und 2, Ausgabe 2018-01)", inspection),
    ]
    return numbered_clauses("§ 9 Abs. 1 Nr. 24 BauGB", clauses)


def insulation_hints(areas: Sequence[InsulationArea]) -> list[str]:
    """What the planner must still decide or check, in the user's language."""
    hints = [
        tr("Show the areas in the plan's drawing, with separate maps for day rooms and for bedrooms."),
        tr("Weigh walls, banks, distances and the layout of rooms first. Insulation is the last resort."),
        tr("Insulation does not settle a conflict with plants: TA Lärm applies in front of the open window."),
        tr("Check which edition of DIN 4109 your state has introduced, and whether it accepts 5 dB off railway noise."),
    ]
    if any(area.level_range == RANGES[-1] for area in areas):
        hints.append(tr("Part of the area is over 80 dB(A), where the authority sets the requirement."))
    if any(area.kind == OUTDOOR_LIVING for area in areas):
        hints.append(tr("No standard fixes the limit for outdoor living areas. Give the reasons for yours."))
    return hints


def _insulation(areas: Sequence[InsulationArea], figures: Figures) -> str:
    levels = [(kind, level) for kind in ROOM_KINDS for level in sorted({a.level for a in areas if a.kind == kind})]
    if not levels:
        return ""
    rooms = html_table(
        ["Raumart", f"{_K} in dB", f"{_RW} mindestens, in dB"],
        [
            ["Bettenräume in Krankenanstalten und Sanatorien", figures.k_ward, figures.least_ward],
            [
                "Aufenthaltsräume in Wohnungen, Übernachtungsräume, Unterrichtsräume und Ähnliches",
                figures.k_dwelling,
                figures.least_dwelling,
            ],
            ["Büroräume und Ähnliches", figures.k_office, figures.least_office],
        ],
    )
    table = html_table(
        ["Fläche für", "Lärmpegelbereich", f"{_LA} in dB(A)", f"{_RW} für Wohnungen in dB"],
        ([_ROOMS[kind], level_range(level), level, _requirement(level, figures)] for kind, level in levels),
    )
    bedrooms = (
        " Für Räume, die überwiegend zum Schlafen genutzt werden können, gelten die Flächen für Schlafräume, für "
        "alle übrigen die Flächen für Aufenthaltsräume."
    ) * ({kind for kind, _ in levels} == set(ROOM_KINDS))
    return (
        "<p>Bei der Errichtung, Änderung und Nutzungsänderung von Gebäuden müssen die Außenbauteile "
        "schutzbedürftiger Räume nach DIN 4109-1:2018-01 mindestens das gesamte bewertete Bau-Schalldämm-Maß "
        f"{_RW} = {_LA} − {_K} erreichen.</p>{rooms}\n"
        f"<p>Der maßgebliche Außenlärmpegel {_LA} ist für die in der Planzeichnung abgegrenzten Flächen wie folgt "
        f"festgesetzt.{bedrooms}</p>{table}\n"
        "<p>Der Nachweis ist nach DIN 4109-2:2018-01 zu führen, einschließlich des Korrekturwerts "
        "K<sub>AL</sub> für das Verhältnis von Außenfläche zu Grundfläche des Raumes.</p>"
    )


def _requirement(level: float, figures: Figures) -> float | str:
    return "im Einzelfall festzulegen" if level_range(level) == RANGES[-1] else required_insulation(level, figures)


def _threshold(areas: Sequence[InsulationArea], kind: str) -> str:
    """The level that all areas of the kind exceed; empty without such areas."""
    levels = {area.level for area in areas if area.kind == kind}
    if len(levels) > 1:
        raise InputError(tr("The areas of the kind {kind} have different levels. Give them one.").format(kind=kind))
    return german_number(levels.pop()) if levels else ""


def _ventilation(level: str) -> str:
    return level and (
        "<p>In der in der Planzeichnung gekennzeichneten Fläche, in der der Beurteilungspegel des Verkehrslärms "
        f"nachts {level} dB(A) überschreitet, sind Schlafräume und Kinderzimmer mit schallgedämmten Lüftungen "
        "auszustatten, die den notwendigen Luftwechsel bei geschlossenen Fenstern sichern. Die erforderliche "
        "Schalldämmung der Außenbauteile ist auch bei ihrem Betrieb einzuhalten. Dies gilt nicht für Räume mit "
        f"einem Fenster, vor dem nachts nachweislich höchstens {level} dB(A) erreicht werden.</p>"
    )


def _outdoor_living(level: str) -> str:
    return level and (
        "<p>In der in der Planzeichnung gekennzeichneten Fläche, in der der Beurteilungspegel des Verkehrslärms "
        f"tags {level} dB(A) überschreitet, sind Terrassen, Balkone und Loggien nur zulässig, wenn ihre Anordnung "
        f"oder bauliche Maßnahmen wie Verglasungen sicherstellen, dass in ihrer Mitte tags {level} dB(A) nicht "
        "überschritten werden. Hat eine Wohnung mehrere Außenwohnbereiche, genügt es, wenn einer dies erfüllt.</p>"
    )
