import runpy

import numpy as np
import pytest
from scipy.signal import lsim

from retrofit.dynamics.motions.file import MotionOptions, read_motion
from retrofit.dynamics.motions.text import MotionText
from retrofit.errors import RetrofitError
from tests.dynamics.models import SYNTHETIC
from tests.members import DATA

KNET = "\n".join(
    [
        "Origin Time       2020/01/02 03:04:00",
        *["Lat.              36.0"] * 4,
        "Station Code      TST001",
        *["Station Lat.      36.0"] * 4,
        "Sampling Freq(Hz) 100Hz",
        "Duration Time(s)  0.04",
        "Dir.              E-W",
        "Scale Factor      2000(gal)/4000",
        "Max. Acc. (gal)   3.000",
        "Last Correction   2020/01/02 03:04:00",
        "Memo.",
        "  100  102   94",
        "  104",
    ]
)
JMA = (
    "SITE CODE= 000試験,1,2\n LAT.= 1\n LON.= 2\n SAMPLING RATE= 100Hz\n UNIT  = gal(cm/s/s)\n"
    "INITIAL TIME = 2020 01 02 03 04 05\n NS,EW,UD\n5,0,9\n6,1,9\n7,-3,8\n8,2,9\n"
)
AT2 = "PEER\nSomewhere, 1/2/2020, Station, 090\nACCELERATION TIME SERIES IN UNITS OF G\nNPTS= 3, DT= .0050 SEC\n.1E-01-.2E-01\n.3"
COLUMNS = "time [s],acc [gal]\n0,0\n0.01,1\n0.02,-3\n0.03,2\n"
VERTICAL_CHANNELS = ("BHZ00", "HNZ", "00 HLZ", "CI.PAS.10.HNZ", "HNZ_01", "-UP", "UP (USGS 117, ROOF)", "VRT", "UD2")
WRAPPED = {"unit": "gal", "time_step": 0.01, "wrapped": True}


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8", **options):
        (path := tmp_path / "motion").write_bytes(text.encode(encoding))
        return read_motion(path, MotionOptions(**options))

    return read


@pytest.mark.parametrize(
    ("text", "options"),
    [
        (KNET, {}),
        (KNET, {"component": "e-w", "unit": "cm/s2"}),
        (JMA.replace("\n", "\r\n"), {"component": "ew", "encoding": "cp932"}),
        (JMA.replace(",", "\t"), {"component": "EW"}),
        ('"acc [gal]"\n"0"\n"1"\n"-3"\n"2"', {"time_step": 0.01}),
        (COLUMNS, {"encoding": "utf-16"}),
        ("Exported by someone\n\n" + COLUMNS + ",\n\n", {"encoding": "utf-8-sig"}),
        ("時間（ｓ）\t加速度（m/s²）\n0\t0\n0.01\t0.01\n0.02\t−0.03\n0.03\t2E-2", {}),
        ("t (ms);a (gal)\n0;0\n10;1,0\n20;-3,0\n30;2,0", {}),
        ("time (s)  acc (gal)\n0 0\n.01 1\n.02 -3\n.03 2", {}),
        ("No.,acc [gal],time,vel [cm/s]\n1,0,0,4\n2,1,0.01,4\n3,-3,0.02,4\n4,2,0.03,4", {}),
        ("0 0\n0.01 1\n0.02 -3\n0.03 2", {"unit": "gal"}),
        ("time,,acc,note\n(s),,(gal),\n0,,0,start\n,,,\n0.01,,1,\n0.02,,-3,peak\n0.03,,2,", {}),
        ("0\n1\n-3\n2", {"unit": "gal", "time_step": 0.01}),
        ("7 0\n6 1\n7 -3\n6 2", {"unit": "gal", "time_step": 0.01, "component": "2"}),
        ("title\n0 1 -3\n2", {"unit": "gal", "time_step": 0.01, "wrapped": True}),
        ("Peak (gal) = 3.0\n0 1 -3\n2", WRAPPED),
        ("Peak(gal) 3.0 Time(s) 0.02\n0 1 -3 2", WRAPPED),
        ("4 0.01\n0.01 0\n0.02 1\n0.03 -3\n0.04 2", {"unit": "gal"}),
        ("time acc\n4 0.01\n0.01 0\n0.02 1\n0.03 -3\n0.04 2", {"unit": "gal", "time_step": 0.01}),
        ("title\n4,0.01\n0\n1\n-3\n2", {"unit": "gal"}),
        ("0.01 4\n0 1\n-3 2", {"unit": "gal", "wrapped": True}),
        ("4 0.01\n0 1\n-3 2", {"unit": "gal", "wrapped": True}),
        ("4\n0.01\n0\n1\n-3\n2", {"unit": "gal"}),
        ("4\n0.0\n1.0\n-3.0\n2.0", {"unit": "gal", "time_step": 0.01}),
    ],
)
def test_one_motion_in_many_forms(read, text, options):
    motion = read(text, **options)
    assert motion.acceleration == pytest.approx([0, 0.01, -0.03, 0.02])
    assert motion.time_step == pytest.approx(0.01)


def test_peer_records_are_in_g(read):
    for text in (AT2, AT2.replace("NPTS= 3, DT= .0050 SEC", "3  0.005  NPTS, DT")):
        motion = read(text)
        assert motion.acceleration == pytest.approx([0.0980665, -0.196133, 2.941995])
        assert (motion.time_step, motion.component) == (0.005, "090")


@pytest.mark.parametrize("name", ["BHE00", "HN1", "N00E", "EW2"])
def test_a_horizontal_channel_is_read(read, name):
    assert read(AT2.replace("090", name)).component == name


def test_a_first_sample_that_looks_like_a_count_and_a_step_is_kept(read):
    motion = read("2 0.02\n2.02 1\n2.04 -1", unit="gal")
    assert (motion.start_time, *motion.acceleration * 100) == pytest.approx((2, 0.02, 1, -1))


@pytest.mark.parametrize(
    ("head", "line", "options"),
    [
        ("", "1\n", {"unit": "gal", "time_step": 0.01}),
        ("", "1\n", {"unit": "gal", "time_step": 0.01, "start": 1.0}),
        ("", "1 2\n", WRAPPED | {"end": 3000.0}),
        ("".join(f"{step / 100} 1\n" for step in range(300)), "9 1\n", {"unit": "gal", "start": 1.0}),
        (JMA, "1,2,3\n", {"component": "NS", "start": 1.0}),
        (AT2.replace("NPTS= 3", "NPTS= 210003"), " 1", {}),
        (KNET.replace("0.04", "2100.04"), " 1", {}),
    ],
    ids=["column", "window", "wrapped", "times", "JMA", "PEER", "K-NET"],
)
def test_a_motion_past_the_limit_is_refused_before_it_is_parsed(read, head, line, options, monkeypatch):
    monkeypatch.setattr(MotionText, "_numbers", lambda *_: pytest.fail("the values were parsed"))
    with pytest.raises(RetrofitError, match="more than 200,000 steps"):
        read(head + line * 210_000, **options)


def test_a_window_may_be_cut_from_a_motion_past_the_limit(read, monkeypatch):
    for module in ("file", "text"):
        monkeypatch.setattr(f"retrofit.dynamics.motions.{module}.MAX_STEPS", 100)
    assert read("1\n-1\n" * 1000, unit="gal", time_step=0.01, start=3.0, end=3.99).acceleration.size == 100


def test_kiknet_tells_the_borehole_from_the_surface(read):
    found = [read(KNET.replace("E-W", channel)) for channel in "25"]
    assert [(motion.component, motion.in_borehole) for motion in found] == [("EW1", True), ("EW2", False)]


def test_the_window_is_cut_and_then_scaled(read):
    motion = read(COLUMNS + "0.04,9", start=0.01, end=0.03, peak="6 gal")
    assert motion.acceleration == pytest.approx([0.02, -0.06, 0.04])
    assert (motion.start_time, motion.scale) == pytest.approx((0.01, 2))


def test_a_finer_step_keeps_every_sample(read):
    assert read(COLUMNS).no_coarser_than(0.006).acceleration * 100 == pytest.approx([0, 0.5, 1, -1, -3, -0.5, 2])
    assert read(COLUMNS).no_coarser_than(0.02).time_step == 0.01


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("", {}, "no line of numbers"),
        ("t,acc\n0,1\n0.01,2", {}, "states no unit"),
        ("t,acc\n0,1\n0.01,200", {"unit": "g"}, "no earthquake has"),
        ("t,vel [cm/s]\n0,1\n0.01,2", {"unit": "gal"}, "no column is an acceleration"),
        ("t,a [g],b [gal]\n0,1,1\n0.01,2,2", {"component": "a"}, "all the same unit"),
        ("1\n2\n0", {"unit": "gal"}, "Give --dt"),
        ("1\n2\n\n0", {"unit": "gal", "time_step": 0.01}, "motion:3: a value is blank"),
        ("1,5\n2,25\n0,5", {"unit": "gal", "time_step": 0.01}, "several components"),
        ("1 2 3\n4 5\n6 7 8", {"unit": "gal", "time_step": 0.01, "wrapped": True}, "motion:2: this line has 2"),
        (COLUMNS.replace("-3", ""), {}, "motion:4: a value is blank"),
        (COLUMNS.replace("-3", "nan"), {}, "motion:4: 'nan' is not a number"),
        (COLUMNS.replace("0,0\n", "0,\n"), {}, "motion:2: a value is blank"),
        (COLUMNS + "0.05,1\n0.06,1", {}, "motion:6: the times do not rise in equal steps"),
        (COLUMNS.replace("0,0\n", "#N/A,0.5\n"), {"unit": "gal"}, "motion:2: this line is neither a header"),
        (COLUMNS.replace(",2", ",2,5"), {}, "motion:5: this line has 3 value(s), not 2"),
        ("acc\nNaN\n1\n2", {"unit": "gal", "time_step": 0.01}, "motion:2: this line is neither a header"),
        (COLUMNS, {"unit": "g"}, "a unit other than --unit g"),
        (COLUMNS, {"unit": "kine"}, "choose from gal"),
        (COLUMNS, {"time_step": 0.02}, "not --dt 0.02"),
        (COLUMNS, {"peak": "474"}, "with its unit"),
        (COLUMNS, {"peak": "474g"}, "up to 4,000 gal"),
        (COLUMNS, {"peak": "-1 gal"}, "up to 4,000 gal"),
        (COLUMNS, {"start": 5.0}, "it runs from 0 to 0.03 s"),
        ("t,a [g]\n0,0\n0.01,0", {"peak": "1g"}, "never changes"),
        (JMA, {}, "Give --component, one of: NS, EW, UD"),
        (JMA, {"component": "UD"}, "vertical"),
        (JMA.replace("gal", "kine"), {"component": "NS"}, "UNIT = gal"),
        (KNET, {"component": "NS"}, "no component 'NS'"),
        (KNET.replace("E-W", "6"), {}, "vertical"),
        (KNET[:-5], {}, "holds 3 values, but its header promises 4"),
        (KNET.replace("/4000", "/400"), {}, "header says 3 gal"),
        (AT2[:-2], {}, "promises 3"),
        (AT2.replace("090", "UP"), {}, "vertical"),
        *((AT2.replace("090", name), {}, "vertical") for name in VERTICAL_CHANNELS),
        (AT2.replace(", 1/2/2020, Station, 090", " 1/2/2020 TCU065 V"), {}, "V is a vertical"),
        ("t,Acc U-D [gal]\n0,1\n0.01,2", {}, "vertical"),
        (
            "5 0.01\n0.01 0\n0.02 1\n0.03 -3",
            {"unit": "gal"},
            "motion:1: this line reads as a count of 5 samples, but 3",
        ),
        ("3 0.02\n0.01 0\n0.02 1\n0.03 -3", {"unit": "gal"}, "step of 0.02 s, but the times rise by 0.01 s"),
        ("NS EW UD\n0 0 0\n50 -20 5\n-40 30 -5", WRAPPED, "motion:2: these lines are a table of 3 columns"),
        ("a,b\n0,0\n50,-20\n-40,30", WRAPPED, "a table of 2 columns"),
        ("0 5\n0.01 -1\n0.02 3\n0.03 0", WRAPPED, "a table of 2 columns"),
        ("\n".join(f"{np.sin(t):.3f} {np.cos(t):.3f} {-np.sin(t):.3f}" for t in np.arange(40) / 5), WRAPPED, "a table"),
        (AT2.replace("ACCELERATION", "VELOCITY"), {}, "motion:3: this is not a record of acceleration"),
    ],
)
def test_a_doubtful_file_is_refused(read, text, options, message):
    with pytest.raises(RetrofitError) as error:
        read(text, **options)
    assert message in str(error.value)


@pytest.mark.skipif(not DATA.is_dir(), reason="the records are not in ../shared/data")
@pytest.mark.parametrize(
    ("name", "options", "samples", "step", "peak"),
    [
        ("AOM0170806140843.NS", {}, 11500, 0.01, 20.557),
        ("NGNH311106302345.NS1", {}, 12000, 0.01, 0.141),
        ("Q4149CF2.csv", {"component": "NS"}, 30000, 0.01, 326.988),
        ("NIS090.AT2", {}, 4096, 0.01, 0.502749 * 980.665),
        ("RSN6_IMPVALL.I_I-ELC180-hor1.AT2", {}, 5372, 0.01, 0.2807955 * 980.665),
        ("elcentro_chopra.csv", {}, 1560, 0.02, 0.31882 * 980.665),
        ("Hachinohe_NS.csv", {"unit": "gal"}, 7200, 0.01, 272.089),
    ],
)
def test_real_records(name, options, samples, step, peak):
    motion = read_motion(DATA / "motions" / name, MotionOptions(**options))
    assert (motion.acceleration.size, motion.time_step) == (samples, step)
    assert 100 * motion.peak == pytest.approx(peak, abs=1e-3)


def test_the_sample_motion_is_labelled_and_fits_the_level_2_spectrum():
    motion = read_motion(SYNTHETIC)
    assert motion.is_synthetic
    for period, target in {0.15: 13.70, 0.25: 14, 0.4: 14, 0.6: 14, 0.85: 9.88, 1.2: 7, 2: 4.2, 3: 2.8}.items():
        omega = 2 * np.pi / period
        oscillator = [0.1 * omega, omega**2], [1, 0.1 * omega, omega**2]
        assert np.abs(lsim(oscillator, motion.acceleration, motion.times)[1]).max() == pytest.approx(target, rel=0.1)


def test_the_sample_motion_is_what_its_script_makes():
    _, made = runpy.run_path(str(SYNTHETIC.with_name("make_level2_synthetic.py")))["synthetic_motion"]()
    assert read_motion(SYNTHETIC).acceleration == pytest.approx(made, abs=1e-4)
