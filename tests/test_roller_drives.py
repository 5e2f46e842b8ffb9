"""The three-roller drive against Pipa's example and against plain statics."""

import math
from itertools import repeat
from random import Random

import numpy as np
import pytest
from pytest import approx
from support import accepted, check_of, overlaps, refusal, true_volume

import beltcad
from beltcad.friction import rollers
from benchmarks.random_designs import roller_drive

G = 9.80665
PAPER = {"driver": 100, "driven": 200, "idler": 80}
SHORT = {"weight_arm": 100, "idler_arm": 50}


def design(**changes):
    return beltcad.parse(
        {"kind": "roller-drive", "power": 2, "speed": 1450, "friction": 0.15, "rollers": PAPER} | changes
    )


def forces(balance):
    return balance.n1_n, balance.n2_n, balance.r_n, balance.weight_n


def test_the_papers_figures_from_its_printed_force():
    angles = rollers.wedge(160, 90, 140)
    press = rollers.required_press(angles, 131.7, 0.15, 1.5, 0)
    assert np.degrees(angles) == approx([85.220, 60.687, 29.313, 55.907], abs=5e-4)
    assert (*rollers.contact_forces(angles, press, 131.7, 0), press, press / 2) == approx(
        (2227.7, 1317.0, 2680.7, 1340.3), abs=0.06
    )


@pytest.mark.parametrize(
    ("rotation", "row"),
    [
        ("into-gap", (4288.3, 2634.3, 4868.7, 2434.4)),
        ("out-of-gap", (4623.4, 2634.3, 5855.2, 2927.6)),
        ("both", (4623.4, 2634.3, 5855.2, 2927.6)),
    ],
)
def test_the_corrected_rows(rotation, row):
    result = beltcad.check(design(rotation=rotation, lever=SHORT, rollers=PAPER | {"driven_width": 30}))
    assert result.tangential_force_n == approx(263.4, abs=0.05)
    assert forces(result.simple) == approx((4455.9, 2634.3, 5362.0, 2681.0), abs=0.06)
    assert forces(result.full) == approx(row, abs=0.06)
    assert result.simple.driver_width_mm == approx(50.7, abs=0.05)
    assert result.lever.weight_n > row[3] and check_of(result, "weight").status == "warn"


def test_the_drive_as_printed_slips():
    built = beltcad.build(design(lever=SHORT | {"weight": 1340.3}))
    assert not built.ok and built.verdict.startswith("Slips")
    assert built.working.slip_safety < 0.75  # 0.75 before own weights and friction on the idler
    assert overlaps(built) == []


OBTUSE = [
    design(rollers={"driver": 100, "driven": 200, "idler": 30}, power=0.3),
    design(rollers={"driver": 300, "driven": 60, "idler": 240}),
    design(rollers={"driver": 40, "driven": 400, "idler": 120}, power=0.2),
]


@pytest.mark.parametrize("given", [design(), *OBTUSE, *accepted(map(roller_drive, repeat(Random(4))), 8)])
def test_the_machine_stands_in_balance(given):
    built = beltcad.build(given)
    parts = built.parts
    face = parts.get("idler facing", parts["idler"]).placed
    for name in ("driver", "driven"):
        assert face.distance(parts[name].placed) < 1e-6
    assert overlaps(built) == []

    driver, driven, idler = (complex(*roller.at_mm) for roller in built.rollers)
    normals = [(idler - centre) / abs(idler - centre) for centre in (driver, driven)]
    drag = built.tangential_force_n * (1 if built.working.rotation == "into-gap" else -1)
    on_idler = (built.working.n1_n + 1j * drag) * normals[0] + (built.working.n2_n - 1j * drag) * normals[1]
    if min(built.working.n1_n, built.working.n2_n) > 0:
        assert abs(on_idler + 1j * built.working.r_n) < 1e-7 * built.working.r_n

    pivot = parts["pivot"].placed.Center().x
    carried = [
        part for name, part in parts.items() if name.split()[0] in ("idler", "fork", "link", "lever", "weight", "clamp")
    ]
    moment = sum(
        G * 1e-9 * part.density * true_volume(part.shape) * (part.placed.Center().x - pivot) for part in carried
    )
    assert moment + built.working.r_n * (idler.real - pivot) == approx(0, abs=1e-6 * abs(moment))
    assert (parts["weight"].placed.Center().x - pivot) * (idler.real - pivot) < 0 and idler.imag < min(
        driver.imag, driven.imag
    )
    assert 7850e-9 * G * true_volume(parts["weight"].shape) == approx(beltcad.check(given).lever.weight_n, rel=1e-7)


def test_obtuse_layouts():
    flat_wedge, *leaning = map(beltcad.check, OBTUSE)
    assert flat_wedge.angles.alpha_deg == approx(math.degrees(math.acos((65**2 + 115**2 - 160**2) / (2 * 65 * 115))))
    assert leaning[1].angles.beta_deg == approx(math.degrees(math.acos((230**2 + 80**2 - 260**2) / (2 * 230 * 80))))
    for result in leaning:
        assert result.ok and check_of(result, "tilt").status == "warn"
        assert result.angles.phi1_deg == approx(result.angles.phi2_deg, abs=0.1)


def test_in_a_speed_up_drive_the_drivers_contact_governs():
    result = beltcad.check(design(rollers={"driver": 200, "driven": 100, "idler": 80}))
    assert result.full.n1_n == approx(1.5 * result.tangential_force_n / 0.15) and result.full.n2_n > result.full.n1_n
    assert result.output_speed_rpm == approx(2900 * 0.995)


@pytest.mark.parametrize("pair", ["steel-dry", "steel-oiled", "cast-iron", "rubber", "laminate"])
def test_sized_from_the_duty_alone(pair):
    result = beltcad.check(design(rollers={}, ratio=2, power=1, friction=None, surface={"pair": pair}))
    assert {check.status for check in result.checks} == {"pass"}
    assert result.lever.weight_kg <= 25 and result.output_speed_rpm == approx(725, rel=1e-3)


def test_a_given_weight_finds_its_place_or_its_torque():
    placed = beltcad.build(design(lever={"weight": "25 kg"}))
    assert placed.working.carried_torque_nm == approx(2000 / (1450 * math.pi / 30))
    assert check_of(beltcad.check(design(lever={"weight": "2 kg"})), "lever-length").status == "warn"
    fixed = beltcad.check(design(lever={"weight": "25 kg", "weight_arm": 400}))
    assert not fixed.ok and next(mark for mark in fixed.scale if mark.position_mm == 400).torque_nm == approx(
        fixed.working.carried_torque_nm
    )
    carried = design(power=None, torque=fixed.working.carried_torque_nm, lever=SHORT)
    assert beltcad.check(carried).full.r_n == approx(fixed.working.r_n)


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
