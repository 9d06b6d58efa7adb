"""A proposal for a zoning plan's stipulations on noise contingents.

The stipulations are German in every user interface, since they are the wording of a German by-law.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from html import escape

from ..acoustics.common.formatting import ABSENT
from ..acoustics.common.messages import tr
from ..acoustics.contingents.legal_hints import LegalBasis
from ..acoustics.contingents.model import Receiver
from ..acoustics.contingents.plan import Plan

_TITLE = "Vorschlag für die textlichen Festsetzungen zur Geräuschkontingentierung"
_LEK = "L<sub>EK</sub>"
_ADDITION = "L<sub>EK,zus</sub>"
_BASES = {LegalBasis.BAUNVO: "§ 1 Abs. 4 BauNVO", LegalBasis.BAUGB: "§ 9 Abs. 1 Nr. 23 Buchst. a BauGB"}
_STYLE = (
    "body { font-family: sans-serif; max-width: 46em; margin: 2em auto; line-height: 1.45 }"
    "table { border-collapse: collapse; margin: 0.8em 0 } th { background: #eee }"
    "th, td { border: 1px solid #777; padding: 0.25em 0.8em }"
)


@dataclass(frozen=True)
class Wording:
    """The user's choices for the text of the stipulations."""

    crs: str = ""  # the name of the CRS of all coordinates
    basis: LegalBasis = LegalBasis.BAUNVO
    summation: bool = True
    relevance: bool = True
    inspection: str = ""  # where DIN 45691 can be read


def stipulations_html(plan: Plan, wording: Wording, receivers: Sequence[Receiver] = ()) -> str:
    """The numbered clauses with their tables, as an HTML fragment. `receivers` are those with additions by A.3."""
    clauses = [
        _contingents(plan),
        _sectors(plan, wording.crs),
        _zones(plan),
        _receiver_additions(receivers, wording.crs),
        (
            "Nachweis",
            "<p>Ob ein Vorhaben seine Kontingente einhält, ist nach Abschnitt 5 der DIN 45691:2006-12 für die "
            "maßgeblichen Immissionsorte außerhalb der kontingentierten Teilflächen nachzuweisen. "
            + (
                "Nutzt ein Vorhaben mehrere Teilflächen oder Teile davon, werden deren Immissionskontingente "
                "energetisch addiert (Summation). "
                if wording.summation
                else "Die Summation ist ausgeschlossen; der Nachweis ist für jede Teilfläche einzeln zu führen. "
            )
            + (
                "Der Nachweis gilt an einem Immissionsort auch als erbracht, wenn der Beurteilungspegel des Vorhabens "
                "dort mindestens 15 dB unter dem Immissionsrichtwert der TA Lärm liegt (Relevanzgrenze).</p>"
                if wording.relevance
                else "Die Relevanzgrenze der DIN 45691 ist nicht anzuwenden.</p>"
            ),
        ),
        inspection_clause("DIN 45691:2006-12 „Geräuschkontingentierung“", wording.inspection),
    ]
    return numbered_clauses(_BASES[wording.basis], clauses)


def inspection_clause(standard: str, office: str) -> tuple[str, str]:
    """A plan that refers to a standard must say where it can be read."""
    return "Einsicht in die Norm", (
        f"<p>Die {standard} wird an folgender Stelle zur Einsicht bereitgehalten: "
        f"{escape(office) or '[Dienststelle und Anschrift eintragen]'}.</p>"
    )


def numbered_clauses(basis: str, clauses: Iterable[tuple[str, str]]) -> str:
    """The legal basis, and those of the (title, HTML) that have a text."""
    numbered = enumerate((clause for clause in clauses if clause[1]), 1)
    return f"<p>Rechtsgrundlage: {basis}</p>\n" + "\n".join(
        f"<h3>{number}. {title}</h3>\n{text}" for number, (title, text) in numbered
    )


def stipulations_page(clauses: str, hints: Sequence[str], title: str = _TITLE) -> str:
    """A whole HTML page: the clauses, and after them the hints, which are no part of the plan."""
    items = "".join(f"<li>{escape(hint)}</li>" for hint in hints)
    return (
        f'<!DOCTYPE html>\n<html lang="de"><head><meta charset="utf-8"><title>{title}</title>'
        f"<style>{_STYLE}</style></head><body>\n<h2>{title}</h2>\n{clauses}\n<hr>\n"
        f"<h3>{escape(tr('Hints for the planner (no part of the stipulations, and no legal advice)'))}</h3>\n"
        f"<ul>{items}</ul>\n</body></html>\n"
    )


def _contingents(plan: Plan) -> tuple[str, str]:
    periods = {
        (True, True): "Die Tagwerte gelten von 6 bis 22 Uhr, die Nachtwerte von 22 bis 6 Uhr.",
        (True, False): "Sie gelten von 6 bis 22 Uhr; für die Nacht werden keine Kontingente festgesetzt.",
        (False, True): "Sie gelten von 22 bis 6 Uhr; für den Tag werden keine Kontingente festgesetzt.",
    }[plan.covers(0), plan.covers(1)]
    return "Emissionskontingente", (
        "<p>Auf den in der Planzeichnung abgegrenzten Teilflächen dürfen Betriebe und Anlagen nur errichtet und "
        f"betrieben werden, wenn ihre Geräusche die folgenden Emissionskontingente {_LEK} nach DIN 45691:2006-12 "
        f"einhalten. {periods} Die Kontingente beziehen sich auf einen Quadratmeter der Teilfläche.</p>"
    ) + html_table(
        ["Teilfläche", "Größe in m²", f"{_LEK} tags in dB", f"{_LEK} nachts in dB"],
        ([plot.name, round(plot.geometry.area), *plot.contingent] for plot in plan.plots),
    )


def _sectors(plan: Plan, crs: str) -> tuple[str, str]:
    title = "Zusatzkontingente für Richtungssektoren"
    if not plan.sectors:
        return title, ""
    text = (
        "<p>Gegenüber einem Immissionsort, der in einem der folgenden Richtungssektoren liegt, erhöhen sich die "
        f"Emissionskontingente um das Zusatzkontingent {_ADDITION} dieses Sektors (DIN 45691:2006-12, Anhang A.2). "
        "Die Winkel zählen vom Bezugspunkt aus im Uhrzeigersinn, mit Gitternord als 0° und Ost als 90°. Der "
        "Anfangswinkel gehört zum Sektor, der Endwinkel nicht. In allen übrigen Richtungen gilt kein "
        "Zusatzkontingent.</p>"
    )
    per_plot = any(sector.plots for sector in plan.sectors)
    for east, north in dict.fromkeys(sector.reference for sector in plan.sectors):
        text += (
            f"<p>Bezugspunkt: Ostwert {german_number(east)} m, Nordwert {german_number(north)} m ({escape(crs)})</p>"
        )
        text += html_table(
            ["Sektor", "Anfang", "Ende", f"{_ADDITION} tags in dB", f"{_ADDITION} nachts in dB"]
            + ["Teilflächen"] * per_plot,
            (
                [sector.name, f"{german_number(sector.start)}°", f"{german_number(sector.end)}°", *sector.addition]
                + [", ".join(sector.plots) or "alle"] * per_plot
                for sector in plan.sectors
                if sector.reference == (east, north)
            ),
        )
    return title, text


def _zones(plan: Plan) -> tuple[str, str]:
    text = (
        "<p>Gegenüber Immissionsorten in den folgenden, in der Planzeichnung bezeichneten Gebieten treten diese Werte "
        "an die Stelle der Emissionskontingente nach Nummer 1 (DIN 45691:2006-12, Anhang A.4). Liegt ein "
        "Immissionsort in mehreren dieser Gebiete, sind die Werte für jedes von ihnen einzuhalten.</p>"
    ) + html_table(
        ["Gebiet", "Teilfläche", f"{_LEK} tags in dB", f"{_LEK} nachts in dB"],
        ([entry.zone, entry.plot, *entry.contingent] for entry in plan.zone_contingents),
    )
    return "Emissionskontingente für einzelne Gebiete", text if plan.zone_contingents else ""


def _receiver_additions(receivers: Sequence[Receiver], crs: str) -> tuple[str, str]:
    text = (
        "<p>Gegenüber den folgenden Immissionsorten erhöhen sich die Emissionskontingente um das jeweilige "
        f"Zusatzkontingent {_ADDITION} (DIN 45691:2006-12, Anhang A.3). Koordinaten: {escape(crs)}.</p>"
    ) + html_table(
        ["Immissionsort", "Ostwert in m", "Nordwert in m", f"{_ADDITION} tags in dB", f"{_ADDITION} nachts in dB"],
        ([each.name, round(each.geometry.x, 1), round(each.geometry.y, 1), *each.addition] for each in receivers),
    )
    return "Zusatzkontingente für einzelne Immissionsorte", text if receivers else ""


def html_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """The header is our own HTML; the cells are text or numbers."""

    def cell(value: object) -> str:
        text = german_number(value) if isinstance(value, (int, float)) else escape(str(value))
        return f'<td align="center">{text}</td>'

    lines = ["".join(f"<th>{title}</th>" for title in header), *("".join(map(cell, row)) for row in rows)]
    return "\n<table>\n" + "".join(f"<tr>{line}</tr>\n" for line in lines) + "</table>"


def german_number(value: float) -> str:
    return ABSENT if math.isnan(value) else f"{value:.2f}".rstrip("0").rstrip(".").replace(".", ",")
