"""Profiles from noisy points, a CSV or a DXF."""

import math

import ezdxf
import numpy as np
import pytest
from pytest import approx
from scipy.special import ellipe

import beltcad
from tests.support import check_of, refusal

PERIMETER, SHARPEST = 400 * ellipe(1 - 0.6**2), 60**2 / 100


def ellipse(count, noise=0.0):
    angles, rng = np.linspace(0, math.tau, count, endpoint=False), np.random.default_rng(1)
    return np.column_stack([100 * np.cos(angles), 60 * np.sin(angles)]) + rng.uniform(-noise, noise, (count, 2))


def drum(**profile):
    return beltcad.parse({"kind": "drum", "profile": {"type": "points"} | profile, "contact": {"from": 10, "to": 370}})


def is_the_ellipse(result):
    contact = result.contact
    return contact.arc_length_mm == approx(PERIMETER, rel=1e-4) and contact.min_radius_mm == approx(SHARPEST, rel=0.01)


@pytest.mark.parametrize("action", [beltcad.check, pytest.param(beltcad.build, marks=pytest.mark.kernel)])
def test_noisy_points_give_the_true_curvature(action):
    result = action(drum(points=ellipse(5000, noise=0.05).tolist(), tolerance=0.1))
    assert is_the_ellipse(result) and result.profile.deviation_mm <= 0.1
    assert all(check.status == "pass" for check in result.checks)


def test_a_three_lobed_cam_keeps_its_lobes():
    angles = np.random.default_rng(2).uniform(0, math.tau, 2000)  # in no order
    radii = 50 + 3 * np.cos(3 * angles) + np.random.default_rng(3).normal(0, 0.01, 2000)
    result = beltcad.check(
        drum(points=np.column_stack([radii * np.cos(angles), radii * np.sin(angles)]).tolist(), tolerance=0.05)
    )
    assert result.contact.min_radius_mm == approx(53**2 / (53 + 27), rel=0.03)


def test_a_stray_point_warns_and_does_not_dent_the_curve():
    points = ellipse(2000, noise=0.02)
    points[500] *= 1.01
    result = beltcad.check(drum(points=points.tolist(), tolerance=0.05))
    assert is_the_ellipse(result) and check_of(result, "profile-fit").message.startswith("1 of the 2000")


def test_a_tolerance_below_the_noise_is_refused_with_one_that_does():
    points = ellipse(1000, noise=0.2).tolist()
    error = refusal(lambda: drum(points=points, tolerance=0.01))
    advised = float(error.problem.split("at least ")[1].split()[0])
    assert check_of(beltcad.check(drum(points=points, tolerance=advised)), "profile-fit").status == "pass"


def rows(pattern, factor=1):
    return "".join(pattern.format(x / factor, y / factor) for x, y in ellipse(200))


CSVS = {
    "plain": "x,y\n" + rows("{:.4f},{:.4f}\n"),
    "bare": rows("{:.4f}, {:.4f}\n"),
    "scanner": "# scan\n" + rows("  {:.4f}   {:.4f}   0.0\n"),
    "german": ("X;Y\n" + rows("{:.3f};{:.3f}\r\n")).replace(".", ","),
    "bare german": rows("{:.4f};{:.4f}\n").replace(".", ","),
    "units": "y\tx\n[in]\t[in]\n" + rows("{1:.5f}\t{0:.5f}\n", 25.4),
    "polar": "angle_deg,r_mm\n"
    + "".join(f"{math.degrees(math.atan2(y, x))},{math.hypot(x, y)}\n" for x, y in ellipse(200)),
}


@pytest.mark.parametrize("form", CSVS)
def test_a_csv_beside_the_design(form, tmp_path):
    (tmp_path / "cam.csv").write_text(CSVS[form])
    (tmp_path / "cam.toml").write_text(
        'kind = "drum"\n[profile]\ntype = "points"\nfile = "cam.csv"\n[contact]\nto = 360'
    )
    assert is_the_ellipse(beltcad.check(beltcad.load(tmp_path / "cam.toml")))


@pytest.mark.parametrize(
    ("units", "size", "centre"), [(4, 1, (0, 0)), (1, 25.4, (9, 7)), (6, 1, (0, 0)), (6, 1000, (0, 0))]
)
def test_a_dxf_in_any_unit_and_place(units, size, centre, tmp_path):
    document = ezdxf.new(units=units)
    for start in (0, math.pi):
        document.modelspace().add_ellipse(centre, (100 / size, 0), 0.6, start, start + math.pi)
    document.modelspace().add_circle(centre, 10 / size)
    document.modelspace().add_text("cam")
    document.saveas(tmp_path / "cam.dxf", fmt="bin" if units == 1 else "asc")
    assert is_the_ellipse(beltcad.check(drum(file=str(tmp_path / "cam.dxf"))))


def test_a_dxf_of_lines_and_arcs(tmp_path):
    document = ezdxf.new(units=4)
    document.modelspace().add_lwpolyline([(20, -30, 1), (20, 30, 0), (-20, 30, 1), (-20, -30, 0)], "xyb", close=True)
    document.saveas(tmp_path / "slot.dxf")
    assert beltcad.check(drum(file=str(tmp_path / "slot.dxf"))).contact.arc_length_mm == approx(
        80 + 60 * math.pi, rel=1e-4
    )


@pytest.mark.kernel
def test_our_own_outlines_read_back(tmp_path):
    tree = {"kind": "drum", "name": "d", "profile": {"type": "ellipse", "a": 100, "b": 60}}
    beltcad.build(beltcad.parse(tree)).export(tmp_path, "dxf")
    assert all(is_the_ellipse(beltcad.check(drum(file=str(tmp_path / f"d-profile.{end}")))) for end in ("csv", "dxf"))


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("a.csv", "x,y\n1,2\n3,oops\n", "a.csv, line 3, y:"),
        ("a.csv", "x,y\n" + "".join(f"{x + 500},{y}\n" for x, y in ellipse(99)), "round the pole"),
        ("a.csv", "one,two\n1,2", "no header"),
        ("a.dxf", "x,y\n1,2", "a.dxf"),
        ("a.csv", None, "cannot be read"),
    ],
)
def test_a_bad_file_is_refused(name, content, words, tmp_path):
    if content:
        (tmp_path / name).write_text(content)
    error = refusal(lambda: drum(file=str(tmp_path / name)))
    assert error.field == "profile.file" and words in error.problem
