"""Measuring solids that beltcad did not make."""

import math

import cadquery as cq
import pytest
from OCP.ShapeUpgrade import ShapeUpgrade_ShapeDivideAngle
from pytest import approx
from support import DEMO, check_of, nurbs

import beltcad

LAP = {"friction": 0.3, "start": 5, "wrap": 360}


def turned(*points):
    """About Y, from (radius, y)."""
    return cq.Workplane("XY").polyline(points).close().revolve(360, (0, 0), (0, 1)).val()


def v_pulley(datum_width=14, angle=38, grooves=2):
    """With the defaults, DIN SPB of 250 mm with a hub that stands out."""
    slope = math.tan(math.radians(angle / 2))
    top, floor, width = datum_width / 2 + 3.5 * slope, datum_width / 2 - 14.5 * slope, 19 * grooves + 6
    teeth = [
        (r, 12.5 + 19 * i + y)
        for i in range(grooves)
        for r, y in ((128.5, -top), (110.5, -floor), (110.5, floor), (128.5, top))
    ]
    return turned((15, 0), (128.5, 0), *teeth, (128.5, width), (35, width), (35, width + 20), (15, width + 20))


def split(shape):
    divider = ShapeUpgrade_ShapeDivideAngle(1.3, shape.wrapped)
    divider.Perform()
    return cq.Shape.cast(divider.Result())


def askew(shape):
    return shape.rotate((0, 0, 0), (1, 2, 3), 77).translate((500, -200, 90))


@pytest.mark.parametrize("disguise", [lambda s: s, askew, split, nurbs, lambda s: nurbs(askew(split(s)))])
def test_v_pulley_in_any_disguise(disguise):
    found = beltcad.measure_part(disguise(v_pulley()), friction=0.3, wrap=160)
    assert (found.kind, found.section, found.standard, found.grooves) == ("pulley", "SPB", "din", 2)
    sizes = found.datum_diameter_mm, found.outside_diameter_mm, found.rim_width_mm, found.width_mm, found.bore_mm
    assert (*sizes, found.groove_angle_deg, found.groove_pitch_mm) == approx((250, 257, 44, 64, 30, 38, 19), rel=1e-7)
    assert found.volume_mm3 == approx(v_pulley().Volume(), rel=1e-6) and "B (din)" in found.match.also_fits
    assert found.contact.tension_ratio == approx(
        math.exp(0.3 / math.sin(math.radians(19)) * math.radians(160)), rel=1e-7
    )


def test_an_odd_groove_gets_the_nearest_section_and_no_datum():
    found = beltcad.measure_part(v_pulley(datum_width=15, angle=36))
    assert (found.section, found.datum_diameter_mm, found.match.fits) == (None, None, False)
    assert found.match.section.endswith("B") and check_of(found, "section").status == "warn"
    named = beltcad.measure_part(v_pulley(datum_width=15, angle=36), section="SPB")
    assert named.datum_diameter_mm == approx(
        250 - 1 / math.tan(math.radians(18))
    ) and named.match.angle_off_deg == approx(-2)


@pytest.mark.parametrize(
    ("section", "options"),
    [
        ("PK", {"grooves": 5}),
        ("PH", {"grooves": 3}),
        ("5V", {"grooves": 2, "set_screw": True}),
        ("A", {"standard": "gost", "holes": 4}),
        ("round", {"belt_diameter": 10}),
        ("flat", {"flanges": True, "holes": 3}),
        ("flat", {"width": 10, "hub_length": 60, "hub_diameter": 130, "body": "solid"}),
    ],
)
def test_own_pulleys_are_recognised(section, options):
    found = beltcad.measure_part(askew(beltcad.parts.pulley(section, 224, bore=28, **options)))
    assert (found.section, found.datum_diameter_mm, found.bore_mm) == (section, approx(224), approx(28))
    assert (found.keyway_width_mm, found.keyway_depth_mm) == approx((8, 3.3))


def test_files_in_inches_and_brep(cli, tmp_path):
    cq.exporters.export(v_pulley(), "Шків у дюймах.STP", "STEP", outputUnit="INCH")
    assert "INCH" in (tmp_path / "Шків у дюймах.STP").read_text()
    v_pulley().exportBrep("part.brep")
    (tmp_path / "edited.brep").write_bytes((tmp_path / "part.brep").read_bytes().replace(b"\n", b"  \r"))
    for name in ("Шків у дюймах.STP", "part.brep", "edited.brep"):
        assert cli("measure", name, "--json").json["datum_diameter_mm"] == approx(250, rel=1e-7)
    cq.exporters.export(v_pulley(), "reset.step")


def test_several_solids_are_listed_and_one_is_picked(cli, tmp_path):
    step = beltcad.build(beltcad.load(DEMO)).export(tmp_path / "demo")[0]
    asked = cli("measure", step)
    assert asked.status == 2 and "--solid" in asked.err and "2: fan," in asked.err
    for choice in ("2", "fan"):
        found = cli("measure", step, "--solid", choice, "--json").json
        assert (found["name"], found["datum_diameter_mm"], found["axis"]["origin_mm"]) == (
            "fan",
            approx(355),
            approx([600, 0, 0]),
        )


def test_a_hollow_is_bridged_and_corners_add_their_turning():
    notched = cq.Workplane().circle(50).circle(8).extrude(20).cut(cq.Workplane().center(0, 55).circle(20).extrude(20))
    found = beltcad.measure_part(notched, friction=0.3, start=0, end=180, slack_tension=100)
    half = math.acos((50**2 + 55**2 - 20**2) / (2 * 50 * 55))
    assert found.kind == "drum" and found.contact.turning_deg == approx(180, rel=1e-9)
    assert found.contact.arc_length_mm == approx(50 * (math.pi - 2 * half) + 100 * math.sin(half), rel=1e-7)
    assert check_of(found, "hollow").status == check_of(found, "corner").status == "warn"
    assert found.to_dict()["max_pressure_mpa"] == approx(100 * math.exp(0.3 * math.pi) / 50 / 20)


def test_a_waist_is_bridged_by_its_common_tangent():
    left, right = (cq.Workplane().center(x, 0).circle(40).extrude(20) for x in (-30, 30))
    lobes = left.union(right).cut(cq.Workplane().circle(5).extrude(20))
    contact = beltcad.measure_part(lobes, **LAP).contact
    assert (contact.turning_deg, contact.arc_length_mm, contact.min_radius_mm) == approx(
        (360, 120 + 80 * math.pi, 40), rel=1e-7
    )


def test_a_hexagon_turns_at_its_corners_only():
    found = beltcad.measure_part(cq.Workplane().polygon(6, 100).extrude(20), friction=0.3, start=30, end=150)
    assert (found.contact.turning_deg, found.contact.arc_length_mm) == approx((120, 100))
    assert found.contact.min_radius_mm is None


def test_a_disc_with_a_flat_turns_about_its_arc():
    shape = cq.Workplane().circle(50).extrude(20).cut(cq.Workplane().center(0, 60).rect(200, 40).extrude(20))
    contact = beltcad.measure_part(shape, friction=0.3, start=0, end=180).contact
    assert (contact.turning_deg, contact.arc_length_mm) == approx((180, 100 * math.asin(0.8) + 60))


def test_an_eccentric_disc_turns_about_its_bore():
    found = beltcad.measure_part(cq.Workplane().circle(50).moveTo(20, 0).circle(6).extrude(20), **LAP)
    assert (found.kind, found.bore_mm, found.axis.origin_mm) == ("drum", approx(12), approx([20, 0, 0]))
    assert (found.profile.min_reach_mm, found.contact.arc_length_mm) == approx((30, 100 * math.pi), rel=1e-4)


def test_profiles_are_named():
    oval = beltcad.measure_part(askew(cq.Workplane().ellipse(90, 40).extrude(15).val()))
    assert (oval.profile.type, oval.profile.sizes["a"], oval.profile.sizes["b"]) == ("ellipse", approx(90), approx(40))
    assert check_of(oval, "axis").status == "warn"
    spiral = beltcad.measure_part(beltcad.parts.drum({"type": "galileo", "A": 12, "from": 90, "to": 250}, flanges=True))
    assert (spiral.profile.type, spiral.profile.sizes) == ("spiral", approx({"A": 12, "n": 2}, rel=1e-5))


@pytest.mark.parametrize(
    "shape",
    [
        lambda: cq.Workplane().box(30, 40, 50),
        lambda: cq.Workplane().sphere(30),
        lambda: cq.Workplane().polyline([(0, 0), (80, 0), (80, 10), (10, 10), (10, 60), (0, 60)]).close().extrude(30),
        lambda: cq.Workplane().slot2D(200, 60).extrude(20).cut(cq.Workplane().slot2D(196, 56).extrude(20)),
        lambda: cq.Solid.makeCone(40, 30, 60),
        lambda: cq.Solid.makeTorus(50, 10),
        lambda: cq.Workplane().box(30, 40, 50).edges().fillet(3).faces(">Z").shell(1),
        lambda: cq.Workplane().box(200, 60, 5).faces(">Z").workplane().rarray(150, 1, 2, 1).hole(8),
    ],
)
def test_what_is_no_pulley_or_drum_gets_a_plain_answer(shape):
    with pytest.raises(beltcad.InputError, match="neither a pulley nor a drum"):
        beltcad.measure_part(shape())


def test_broken_files(cli, tmp_path):
    cq.exporters.export(v_pulley(), "whole.step")
    whole = (tmp_path / "whole.step").read_bytes()
    cq.exporters.export(cq.Face.makePlane(5, 5), "sheet.step")
    v_pulley().exportBrep("whole.brep")
    contents = {"empty.step": b"", "cut.step": whole[: len(whole) // 2], "text.step": b"hello"}
    contents |= {"gutted.step": whole[:3000] + whole[-3000:], "cut.brep": (tmp_path / "whole.brep").read_bytes()[:900]}
    for name, content in contents.items():
        (tmp_path / name).write_bytes(content)
    for name in (*contents, "sheet.step", "absent.step"):
        answer = cli("measure", name, "--json")
        assert (answer.status, answer.json["error"]["field"]) == (2, name)
    assert "--wrap" in cli("measure", "whole.step", "--friction", 0.3).err
