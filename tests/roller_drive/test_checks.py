"""A three-roller drive's checks and refusals."""

import itertools
import math

import pytest
from pytest import approx

import beltcad
from tests.roller_drive.designs import PAPER, design
from tests.support import check_of, refusal

RUNAWAY = {"lever": {"weight_arm": 10_000, "idler_arm": 30}}
"""A lever so long that making it stronger only makes it press harder."""


def findings(result):
    return [check.id for check in result.checks if check.status != "pass"]


@pytest.mark.parametrize("power", [0.1, 0.25, 0.55, 1.1, 2.2, 4, 5.5, 7.5])
def test_every_sized_drive_passes_every_check(power):
    for speed, ratio in itertools.product((720, 960, 1450, 2900), (0.5, 1, 2, 4)):
        result = beltcad.check(design(power=power, speed=speed, ratio=ratio, rollers={}))
        assert findings(result) == [] and min(bearing.life_h for bearing in result.bearings) >= 10_000


def test_the_papers_example_passes_every_check():
    assert findings(beltcad.check(design())) == []


def test_a_tyre_that_would_run_too_fast_gets_smaller_and_wider_rollers():
    result = beltcad.check(design(power=7.5, ratio=2, friction=None, rollers={}, surface={"pair": "rubber"}))
    assert findings(result) == [] and math.pi * result.rollers[0].diameter_mm * 1450 / 60_000 < 25.5


@pytest.mark.parametrize("pair", ["steel-dry", "steel-oiled", "cast-iron", "rubber", "laminate"])
def test_sized_from_the_duty_alone(pair):
    result = beltcad.check(design(rollers={}, ratio=2, power=1, friction=None, surface={"pair": pair}))
    assert findings(result) == []
    assert result.lever.weight_kg <= 25 and result.output_speed_rpm == approx(725, rel=1e-3)


def test_hertz_pressure_and_its_override():
    result = beltcad.check(design(rollers=PAPER | {"driver_width": 50}, surface={"allowable_pressure": 300}))
    normal = 4623.4 + 2 * 263.4 * math.tan(math.radians(85.22 / 2))  # the same weight, turning into the gap
    assert result.rollers[0].hertz_pressure_mpa == approx(
        0.418 * math.sqrt(normal / 50 * 210_000 * (1 / 50 + 1 / 40)), rel=1e-3
    )
    assert check_of(result, "hertz-pressure").status == "fail"


def test_near_self_locking_warns():
    result = beltcad.check(design(rollers=PAPER | {"idler": 20}, friction=0.6, rotation="into-gap", power=0.2))
    assert check_of(result, "self-locking").status == "warn" and result.to_dict()["working"]["r_n"] > 0


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"gap": 90}, "rollers.idler"),
        ({"lever": {"idler_arm": 5}}, "lever.idler_arm"),
        ({"lever": {"weight_arm": 5}}, "lever.weight_arm"),
        ({"lever": {"weight": 0.1}}, "lever.weight"),
        ({"rollers": {}}, "ratio"),
        ({"tilt": -40}, "tilt"),
    ],
)
def test_impossible_machines(changes, field):
    assert refusal(lambda: design(**changes)).field == field


def worst(result, id):
    return max((check.status for check in result.checks if check.id == id), key=["pass", "warn", "fail"].index)


def test_cast_iron_rollers_at_121_m_s_fail():
    result = beltcad.check(
        design(speed=2900, friction=None, rollers={"driver": 800, "driven": 400}, surface={"pair": "cast-iron"})
    )
    speed = check_of(result, "rim-speed")
    assert (speed.status, speed.value, speed.limit) == ("fail", approx(math.pi * 0.8 * 2900 / 60), 33)
    assert result.verdict.startswith("Fails") and "rim speed" in result.verdict


def test_rollers_that_we_size_ourselves_keep_to_the_rim_speed_or_fail():
    result = beltcad.check(design(power=30, speed=6000, ratio=4, friction=None, rollers={}, surface={"pair": "rubber"}))
    assert (worst(result, "rim-speed"), worst(result, "facing-speed")) == ("fail", "fail")


def test_the_safety_on_the_load_is_where_the_same_machine_slips():
    duty = {"ratio": 2, "friction": None, "rollers": {}, "surface": {"pair": "rubber"}}
    sized = beltcad.check(design(power=1, **duty))
    wedge = 0.5 * math.tan(math.radians(sized.angles.alpha_deg) / 2)
    assert sized.working.load_safety == approx((1.5 + wedge) / (1 + wedge), rel=1e-3) == approx(1.354, abs=2e-3)
    assert "1.5 on friction, 1.35 on the load" in sized.verdict


def test_the_rubber_drive_for_1_kw_slips_at_1_36():
    rollers = {"driver": 125, "idler": 112, "driver_width": 69, "driven_width": 41}
    lever = {"weight": 55.07, "weight_arm": 250, "idler_arm": 15}
    result = beltcad.check(
        design(power=1.36, ratio=2, safety=1, friction=None, rollers=rollers, lever=lever, surface={"pair": "rubber"})
    )
    assert result.verdict.startswith("Slips") and result.working.load_safety < 1


def test_a_bearings_life_follows_iso_281():
    result = beltcad.check(design(power=5.5, ratio=2, rollers={}))
    idler = next(bearing for bearing in result.bearings if bearing.name == "idler bearing 1")
    assert idler.load_n == approx(result.working.r_n / 2) and len(result.bearings) == 6
    assert idler.life_h == approx((idler.dynamic_rating_n / idler.load_n) ** 3 * 1e6 / 60 / idler.speed_rpm)
    assert worst(result, "bearing-load") == worst(result, "bearing-life") == "pass"


@pytest.mark.parametrize(("times_reached", "status"), [(0.99, "pass"), (1.01, "warn"), (9.9, "warn"), (10.1, "fail")])
def test_stated_rollers_short_of_their_life_warn_and_fail_below_a_tenth_of_it(times_reached, status):
    reached = min(bearing.life_h for bearing in beltcad.check(design(life=1e6)).bearings)
    assert worst(beltcad.check(design(life=times_reached * reached)), "bearing-life") == status


@pytest.mark.parametrize(
    ("id", "changes"),
    [
        ("slip", {"lever": {"weight": 20, "weight_arm": 400}}),
        ("hertz-pressure", {"surface": {"allowable_pressure": 200}, "rollers": PAPER | {"driver_width": 20}}),
        ("line-load", {"surface": {"allowable_line_load": 50}, "rollers": PAPER | {"driver_width": 20}}),
        ("rim-speed", {"speed": 20_000}),
        ("bearing-life", {"power": 4}),
        ("bearing-load", {"power": 20}),
        ("shaft-stress", {"power": 30}),
        ("key-pressure", {"power": 0.2, "speed": 10, "rollers": PAPER | {"driver_width": 5}}),
        ("linkage-load", RUNAWAY),
        ("bearing-speed", {"speed": 30_000}),
        ("shaft-end", {"power": 5, "speed": 20}),
        ("pin-stress", {"lever": {"idler_arm": 14}, "power": 2}),
        ("lever-stress", RUNAWAY),
        ("fork-stress", RUNAWAY),
        ("frame-stress", RUNAWAY),
        ("frame-bolts", {"lever": {"weight": 100_000, "weight_arm": 3000, "idler_arm": 500}}),
        ("lever-stop", {"lever": {"idler_arm": 15}, "surface": {"pair": "rubber"}}),
        ("weight", {"lever": {"weight_arm": 150, "idler_arm": 50}}),
    ],
)
def test_each_check_passes_one_drive_and_trips_on_another(id, changes):
    assert worst(beltcad.check(design(power=0.5)), id) == "pass"
    assert worst(beltcad.check(design(**{"power": 0.5} | changes)), id) != "pass"
