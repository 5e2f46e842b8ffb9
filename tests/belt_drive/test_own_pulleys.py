"""A pulley of the user's own in a drive."""

import cadquery as cq
import pytest
from pytest import approx

import beltcad
from tests.recognise.shapes import about_z, askew, v_pulley
from tests.support import check_of

pytestmark = pytest.mark.kernel

DRIVE = """
kind = "belt-drive"
power = 5
speed = 1450
[belt]
section = "{section}"
{belt}
[[pulleys]]
diameter = 160
at = [0, 0]
{idler}
[[pulleys]]
name = "fan"
file = "parts/{file}"
at = [700, 0]
"""
IDLER = """
[[pulleys]]
name = "idler"
file = "parts/idler.step"
at = [330, 200]
side = "back"
"""


@pytest.fixture
def design(tmp_path, monkeypatch):
    """Read from another folder than the one that it stands in."""
    (tmp_path / "job" / "parts").mkdir(parents=True)
    monkeypatch.chdir(tmp_path)
    cq.exporters.export(askew(v_pulley()), "job/parts/fan.step")
    idler = about_z((10, 0), (120, 0), (120, 3), (112, 3), (112, 43), (120, 43), (120, 46), (10, 46))
    cq.exporters.export(askew(idler.val()), "job/parts/idler.step")

    def load(section="SPB", belt="", idler="", file="fan.step"):
        (tmp_path / "job" / "drive.toml").write_text(DRIVE.format(section=section, belt=belt, idler=idler, file=file))
        return beltcad.load("job/drive.toml")

    return load


def test_it_is_measured_judged_and_placed(design, tmp_path):
    built = beltcad.build(design(belt="count = 2", idler=IDLER))
    _, idler, fan = built.pulleys
    assert (fan.datum_diameter_mm, fan.bore_mm, fan.speed_rpm, idler.datum_diameter_mm) == approx((250, 30, 928, 224))
    assert fan.mass_kg == approx(v_pulley().Volume() * 7850e-9) and check_of(built, "own-pulley").status == "pass"
    for name in ("fan", "idler"):
        pulley, belt = built.parts[name].placed, built.parts["belt 1"].placed
        assert pulley.distance(belt) < 0.2 and pulley.intersect(belt).Volume() < 1e-6
    built.export(tmp_path / "shop", "dxf")
    assert {path.stem for path in (tmp_path / "shop").rglob("*.dxf")} == {"drive", "pulley 1"}


def test_more_belts_than_it_has_grooves_fail(design):
    assert check_of(beltcad.check(design(belt="count = 3")), "own-pulley").status == "fail"


@pytest.mark.parametrize(("section", "expected"), [("SPZ", "warn"), ("Y", "fail")])
def test_a_belt_too_small_for_its_groove_sinks_and_then_bottoms(design, section, expected):
    assert check_of(beltcad.check(design(section=section)), "own-pulley").status == expected


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"file": "absent.step"}, "absent.step"),
        ({"section": "flat"}, "needs a flat one"),
        ({"section": "D"}, "cannot wedge"),
    ],
)
def test_refusals_name_the_file(design, changes, words):
    with pytest.raises(beltcad.InputError, match=words) as caught:
        beltcad.check(design(**changes))
    assert caught.value.field == "pulleys[2].file"
