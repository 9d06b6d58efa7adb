"""Logs of sound level meters, with levels whose means can be worked by hand."""

import math
import random
from datetime import datetime, timedelta

import pytest
from qgis.core import QgsProcessingException
from qgis.PyQt.QtGui import QImage

from noiseplanner.tests.support.layers import rows
from noiseplanner.tests.support.running import Log, run

pytestmark = pytest.mark.usefixtures("qgis")
START = datetime(2027, 3, 1, 10)
# A minute at 40 dB, then one at 50 dB with a bang of 70 dB in every tenth second.
LEVELS = [(40.0, 41.0)] * 60 + [(50.0, 70.0 if second % 10 == 0 else 51.0) for second in range(60)]
FAN = [50.0, 10 * math.log10((1e7 + 10**5.1) / 2), 70.0, 50.0]


def table(head, row, start=START, step=1.0, levels=LEVELS):
    body = (row.format(t=start + timedelta(seconds=n * step), eq=eq, max=top) for n, (eq, top) in enumerate(levels))
    return "\n".join([head, *body]) + "\n"


def plain(**changes):
    return table("Time,LAeq,LAFmax", "{t:%H:%M:%S},{eq},{max}", **changes)


@pytest.fixture
def evaluate(tmp_path):
    def call(text, log=None, encoding="utf-8", **parameters):
        (tmp_path / "log.csv").write_text(text, encoding=encoding)
        return rows(run("meterlog", log, INPUT=str(tmp_path / "log.csv"), OUTPUT="memory:", **parameters)["OUTPUT"])

    return call


def four(row):
    return pytest.approx([row[name] for name in ("l_aeq", "l_afteq", "l_afmax", "l_af95")], abs=0.011)


LAYOUTS = {
    "plain": plain(),
    "german": table(
        "Messung;Hof\n\nStartdatum;Startuhrzeit;LAeq [dB];LAFmax [dB]", "{t:%d-%m-%Y};{t:%H:%M:%S};{eq};{max}"
    ).replace(".", ","),
    "numbered": table(
        "CSV\nAddress,Start Time,Measurement Time,Leq,LE,Lmax", "1,{t:%Y/%m/%d %H:%M:%S},00d 00:00:01.0,{eq},99,{max}"
    ),
    "american": table("Date,Time,LAeq (dB),LCeq,LAFmax dB(A)", "{t:%m/%d/%Y},{t:%I:%M:%S} AM,{eq},99,{max}"),
    "unused column": table("Time,LAeq,LAFmax,LAFTeq", "{t:%H:%M:%S},{eq:.2E},{max},-.-"),
    "summary first": "Start Time,LAeq\n10:00:00,47.4\n\n" + plain() + "Total,47.4,70\n",
    "pasted together": plain(levels=LEVELS[:30]) + plain(levels=LEVELS[30:], start=START + timedelta(seconds=30)),
    "running means": table(
        "Broadband Logging\n# Time\n\tStart:\t2027-03-01, 10:00:00\n# Broadband LOG Results\n"
        "\tDate \tTime \tTimer \tLAeq \tLAeq_dt \tLAFmax \tLAFmax_dt \tPause\n"
        "\t[YYYY-MM-DD]\t[hh:mm:ss]\t[hh:mm:ss]\t[dB]\t[dB]\t[dB]\t[dB]",
        "\t{t:%Y-%m-%d}\t{t:%H:%M:%S}\t00:00:01\t45\t{eq}\t99\t{max}\t",
        START + timedelta(seconds=1),
    )
    + "\n# Broadband LOG Results over whole log period\n\t2027-03-01\t10:02:00\t00:02:00\t47\t47\t70\t70\n",
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts(evaluate, layout):
    quiet, fan = evaluate(LAYOUTS[layout], STRETCHES="10:00-10:01\nFan 2: 10:01:00 - 10:02:00")
    assert (four(quiet), four(fan)) == ([40, 41, 41, 40], FAN)
    assert (fan["state"], fan["seconds"], fan["measured"][-17:]) == ("Fan 2", 60, "10:01:00-10:02:00")


def test_the_whole_log_and_what_is_left_out(evaluate):
    assert evaluate(plain(), encoding="utf-16")[0]["l_aeq"] == pytest.approx(47.40, abs=0.01)
    (rest,) = evaluate(plain(), LEAVE_OUT="10:00-10:00:30; 10:00:30-10:01")
    assert four(rest) == FAN


def test_fast_samples_against_a_plain_calculation(evaluate):
    generator = random.Random(3)
    samples = [round(generator.uniform(30, 70), 1) for _ in range(1000)]
    (found,) = evaluate(table("Zeit;LAF", "{t:%H:%M:%S};{eq}", step=0.1, levels=[(each, 0) for each in samples]))

    def mean(levels):
        return 10 * math.log10(sum(10 ** (level / 10) for level in levels) / len(levels))

    expected = [mean(samples), mean([max(samples[n : n + 50]) for n in range(0, 1000, 50)]), max(samples)]
    assert [found[name] for name in ("l_aeq", "l_afteq", "l_afmax")] == pytest.approx(expected, abs=0.011)
    assert sum(sample > found["l_af95"] for sample in samples) == pytest.approx(950, abs=4)


def test_long_steps_give_a_clocked_level_only_if_the_meter_has(evaluate):
    log = Log()
    assert evaluate(plain(step=60), log)[0]["l_afteq"] is None
    assert "LAFTeq needs" in " ".join(log.warnings)
    assert evaluate(table("Time,LAeq,LAFTeq", "{t:%H:%M},{eq},55", step=60))[0]["l_afteq"] == 55


@pytest.mark.parametrize(
    ("text", "seconds", "message"),
    [
        (plain().replace("10:01:00", "# Fan on\n10:01:00"), 60, "line 62: a new section"),
        (plain().replace("10:01:59", "10:02:09"), 120, "Gaps in the log: 1, the first before line 121"),
        (plain().replace("40.0,41.0", "0.0,0.0"), 60, "left out: 60"),
    ],
    ids=range(3),
)
def test_time_that_is_not_counted_is_named(evaluate, text, seconds, message):
    log = Log()
    assert evaluate(text, log)[0]["seconds"] == seconds
    assert message in " ".join(log.warnings)


def test_midnight_and_several_days(evaluate):
    (night,) = evaluate(plain(start=datetime(2027, 3, 1, 23, 59)), STRETCHES="0:00-0:01")
    assert four(night) == FAN
    days = table("Date,Time,LAeq", "{t:%d.%m.%Y},{t:%H:%M},{eq}", step=1440)
    assert evaluate(days, STRETCHES="12:00-14:00 (2)")[0]["l_aeq"] == 50
    with pytest.raises(QgsProcessingException, match="several days"):
        evaluate(days, STRETCHES="12:00-14:00")


@pytest.mark.parametrize(
    ("text", "parameters", "message"),
    [
        (plain().replace("LAeq", "LCeq"), {}, "no heading row"),
        (plain().replace("LAeq", "Leq dB(C)"), {}, "no heading row"),
        (plain().replace(".", ","), {}, "more values than headings"),
        (plain().replace("10:01:00,50.0", "10:01:00,OL"), {}, "line 62.*not a level"),
        (plain().replace("10:01:00", "10:00:00"), {}, "line 62: the time does not move"),
        (plain().replace("10:01:00", "?"), {}, "line 62: the time cannot be read"),
        (plain().replace("LAFmax", "LAeq"), {}, "twice"),
        (plain(), {"STRETCHES": "11:00-11:05"}, "runs from 10:00:00 to 10:02:00"),
        (plain(), {"STRETCHES": "morning"}, "not a stretch"),
        (plain(), {"LEAVE_OUT": "9:00-11:00"}, "is left out"),
        (table("Time,LAeq", "{t:%M:%S}.0,{eq}"), {}, "fewer than two rows with a time of day"),
    ],
    ids=range(11),
)
def test_refusals(evaluate, text, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        evaluate(text, **parameters)


def test_the_plot_shades_its_stretch_and_the_row_gets_its_place(evaluate, tmp_path):
    place, plot = "500000,5500000 [EPSG:25832]", str(tmp_path / "plot.png")
    (row,) = evaluate(plain(), STRETCHES="10:01-10:02", NAME="IO 1", LOCATION=place, OUTPUT_PLOT=plot)
    assert (row["name"], row["geometry"].asWkt()) == ("IO 1", "Point (500000 5500000)")
    image = QImage(plot)
    assert [image.pixelColor(x, 780).name() for x in (300, 1500)] == ["#ffffff", "#cdeccd"]
