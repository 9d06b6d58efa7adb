import pytest

from noiseplanner.processing.acoustics.common.headings import Headings
from noiseplanner.processing.acoustics.common.text_tables import parse_table

OCTAVES = [f"{stem}{band}" for stem in ("lw", "lwa") for band in (63, 125, 250, 500, 1000, 2000, 4000, 8000)]
SOURCE = Headings(["x", "y", "name", "height", "elevation", "lw", "lw_unit", "lw_max", "hours", "minutes", *OCTAVES])
OTHERS = Headings(["kt", "alpha", "lim_day", "lim_night", "m_day", "m_night", "p1_day", "p1_night", "di", "di4000"])


@pytest.mark.parametrize(
    ("heading", "field", "unit", "period"),
    [
        ("Höhe [m ü. NHN]", "elevation", "", ""),
        ("Höhe in m über NN", "elevation", "", ""),
        ("Höhe (m ü. A.)", "elevation", "", ""),
        ("absolute Höhe", "elevation", "", ""),
        ("height [m a.s.l.]", "elevation", "", ""),
        ("Höhe ü. GOK [m]", "height", "m", ""),
        ("Z rel.", "height", "", ""),
        ("height_m", "height", "m", ""),
        ("Einwirkzeit [h]", "minutes", "h", ""),
        ("Betriebszeit [min]", "minutes", "min", ""),
        ("LWA/m²", "lw_unit", "dB(A)/m²", ""),
        ("LWA″ [dB(A)]", "lw_unit", "dB(A)", ""),
        ("LWA,max", "lw_max", "", ""),
        ("LWA (Nacht)", "lw", "", "night"),
        ("LWA 22-6 Uhr", "lw", "", "night"),
        ("LWA (lauteste Nachtstunde)", "lw", "", "night"),
        ("LW 63 Hz [dB(lin)]", "lw63", "dB(Z)", ""),
        ("Lw_nigh", "lw", "", "night"),
        ("LWAtags in dB(A)", "lw", "dB(A)", "day"),
        ("Schallleistungspegel LWA dB(A)", "lw", "dB(A)", ""),
        ("LW 1 kHz [dB(A)]", "lwa1000", "dB(A)", ""),
        ("Oktavspektrum dB 125", "lw125", "dB", ""),
        ("UTM Ost [m]", "x", "m", ""),
    ],
)
def test_what_a_heading_says(heading, field, unit, period):
    meaning = SOURCE.meaning(heading)
    assert (meaning.field, meaning.period, meaning.is_sure) == (field, period, True)
    assert meaning.unit == unit or not unit


@pytest.mark.parametrize(
    ("heading", "field"),
    [("K_T", "kt"), ("IRW_Nacht", "lim_night"), ("MT", "m_day"), ("di4k", "di4000"), ("DI 4000 Hz", "di4000")],
)
def test_periods_and_octaves_that_are_part_of_a_name(heading, field):
    assert heading in OTHERS and OTHERS.meaning(heading).field == field


@pytest.mark.parametrize(
    ("headings", "heading", "field"),
    [
        (SOURCE, "Höhe über Dach", "height"),
        (SOURCE, "Höhe [ft]", "height"),
        (SOURCE, "hieght", "height"),
        (SOURCE, "Einwirkzeit", "minutes"),
        (SOURCE, "125 Hz", "lw125"),
        (OTHERS, "pN", "p1_night"),
        (OTHERS, "SV_Anteil_Tag", "p1_day"),
        (OTHERS, "lim_nigth", "lim_night"),
        *((SOURCE, heading, "") for heading in ("weight", "Hersteller", "lr_day", "id", "Shape_Area", "x_min")),
        *((OTHERS, heading, "") for heading in ("lik_day", "Kommentar", "plan")),
    ],
)
def test_headings_that_only_resemble_a_field_or_do_not(headings, heading, field):
    meaning = headings.meaning(heading)
    assert (meaning.field, meaning.is_sure) == (field, False)


@pytest.mark.parametrize(
    ("head", "expected"),
    [
        ("Name;Koordinaten;;LWA;\n;X;Y;Tag;Nacht\n;m;m;dB(A);dB(A)", ["name", "x", "y", "lw day", "lw night"]),
        ("Quellen\nName;X;Y;Oktavspektrum LWA;\n;;;63;125", ["name", "x", "y", "lwa63", "lwa125"]),
        (
            "Quelle;Lage;;Höhe;Schallleistung\n;Ost;Nord;ü. NN;LWA\n-;[m];[m];[m];dB",
            ["name", "x", "y", "elevation", "lw"],
        ),
        ("Projekt;Musterwerk\nName;X;Y;Höhe;LWA", ["name", "x", "y", "height", "lw"]),
    ],
)
def test_headings_in_several_rows(head, expected):
    table = parse_table(f"{head}\nA;1;2;63;125\n{head.partition(chr(10))[2]}\nB;5;6;7;8\n", "list", SOURCE)
    meanings = map(SOURCE.meaning, table.headings)
    assert [f"{each.field} {each.period}".strip() for each in meanings if each.is_sure] == expected
    assert [next(iter(row.cells.values())) for row in table] == ["A", "B"]
