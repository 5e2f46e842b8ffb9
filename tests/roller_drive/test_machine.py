"""Whether the three-roller drive can be put together and run. Its solids are moved, and must meet or miss."""

import itertools
import math

import cadquery as cq
import pytest
from pytest import approx

import beltcad
from tests.roller_drive.designs import SHORT, design
from tests.solids import meet, overlaps, true_volume
from tests.support import check_of

pytestmark = pytest.mark.kernel

G = 9.80665
UP, NEAR, FAR = (0, 1, 0), (0, 0, 1), (0, 0, -1)
SMALLEST = design(power=0.005, gap=5, rollers={"driver": 20, "driven": 20, "idler": 15}, surface={"pair": "rubber"})


@pytest.fixture(scope="module")
def built():
    return beltcad.build(design())


@pytest.fixture(scope="module")
def solids(built):
    return {name: part.placed for name, part in built.parts.items()}


def moved(solid, way, distance):
    return solid.moved(cq.Location(cq.Vector(*way) * distance))


@pytest.mark.parametrize("way", [NEAR, FAR])
def test_every_part_is_held_along_its_axis_by_a_chain_of_parts_that_ends_at_the_frame(solids, way):
    # The spring pin holds itself in its hole.
    loose = {name: moved(solid, way, 0.6) for name, solid in solids.items() if name not in ("frame", "lever end pin")}
    holders = ["frame"]
    for holder in holders:
        for name in [name for name, solid in loose.items() if meet(solid, solids[holder])]:
            holders.append(name)
            del loose[name]
    assert list(loose) == []


def carried_on(name):
    """Spacers and bearings go on from outside, once the shaft is through."""
    sides = ((1, NEAR), (2, FAR))
    return [([f"{name} {part} {side}"], way) for part in ("spacer", "bearing") for side, way in sides]


def test_it_goes_together_in_the_order_that_the_arrangement_gives(solids):
    """Each group comes in along a straight line. Rings are sprung into place, and a screw is turned in."""
    hanging = [name for name in solids if name.split()[0] in ("idler", "fork")]
    at_the_bench = [(["fork"], UP), (["idler"], UP), (["idler axle"], NEAR), *carried_on("idler")]
    in_the_frame = [(["frame"], UP), (["lever"], (-1, 0, 0)), (["pivot"], NEAR), (["stop"], NEAR)]
    in_the_frame += [(hanging, UP), (["link pin"], NEAR)]
    for name, way in (("driver", NEAR), ("driven", FAR)):
        in_the_frame += [([name], UP), ([f"{name} shaft", f"{name} key"], way), *carried_on(name)]
    in_the_frame += [(["weight"], (-1, 0, 0)), (["lever end pin"], NEAR)]

    for steps in (at_the_bench, in_the_frame):
        placed = []
        for group, way in steps:
            for name, distance in itertools.product(group, (2, 8, 20, 40, 70, 110, 160)):
                arriving = moved(solids[name], way, distance)
                assert [other for other in placed if meet(arriving, solids[other])] == [], (name, distance)
            placed += group
    left = set(solids) - set(placed)
    assert all(" ring " in name or name.endswith(("coupling key", "screw")) for name in left)


@pytest.mark.parametrize("given", [design(), design(lever=SHORT), design(power=0.3, surface={"pair": "rubber"})])
def test_the_lever_sinks_to_its_stop_and_the_weight_then_clears_frame_and_floor(given):
    built = beltcad.build(given)
    solids = {name: part.placed for name, part in built.parts.items()}
    (x, y), lever = built.lever.pivot_mm, built.lever
    to_stop = math.degrees(lever.stop_gap_mm / (solids["stop"].Center().x - x))

    def sunk(solid, share):
        return solid.rotate((x, y, 0), (x, y, 1), share * to_stop)

    assert not meet(sunk(solids["lever"], 0.85), solids["stop"]) and meet(sunk(solids["lever"], 1.01), solids["stop"])
    assert not meet(sunk(solids["lever"], 1), solids["frame"])
    floor = solids["frame"].BoundingBox().ymin
    for mark in (built.scale[0].position_mm, 1.2 * lever.weight_arm_mm):
        weight = sunk(moved(solids["weight"], (-1, 0, 0), mark - lever.weight_arm_mm), 1)
        assert not meet(weight, solids["frame"])
        assert weight.BoundingBox().ymin - floor >= lever.floor_clearance_mm > 20
    past_the_end = moved(solids["weight"], (-1, 0, 0), 0.2 * lever.weight_arm_mm + 1)
    assert meet(past_the_end, solids["lever end pin"])


def test_each_mark_of_the_scale_is_cut_where_the_sliders_edge_then_stands(built, solids):
    side = solids["lever"].BoundingBox().zmax
    lines = [face.Center() for face in solids["lever"].Faces() if face.Center().z == approx(side - 0.3)]
    slider = cq.Workplane(obj=solids["weight"]).faces(">Y").val().BoundingBox()
    wanted = [slider.xmax - (mark.position_mm - built.lever.weight_arm_mm) for mark in built.scale]
    assert sorted(line.x for line in lines) == approx(sorted(wanted))
    assert approx(built.lever.weight_arm_mm) in [mark.position_mm for mark in built.scale]


def test_both_shafts_end_in_a_keyed_seat_for_a_coupling_clear_of_the_frame(built, solids):
    for roller, way in zip(built.rollers, (1, -1), strict=False):
        diameter, length = roller.shaft_end_mm
        box = solids[f"{roller.name} shaft"].BoundingBox()
        shoulder = (box.zmax if way > 0 else box.zmin) - way * length
        hub = cq.Solid.makeCylinder(1.5 * diameter, length, (*roller.at_mm, shoulder), (0, 0, way))
        hub = hub.cut(cq.Solid.makeCylinder(diameter / 2, length, (*roller.at_mm, shoulder), (0, 0, way)))
        assert [name for name, solid in solids.items() if meet(hub, solid)] == [f"{roller.name} coupling key"]
        assert meet(moved(hub, FAR, way * 0.1), solids[f"{roller.name} shaft"])


def test_the_levers_stress_and_the_bolts_pull_follow_from_weighing_the_solids(built, solids):
    def weight(name):
        return G * 7850e-9 * true_volume(solids[name])

    further = {"weight": 0.2 * built.lever.weight_arm_mm, "clamp screw": 0.2 * built.lever.weight_arm_mm}

    def moment_about(x):
        names = ("weight", "clamp screw", "lever", "lever end pin")
        return sum(weight(name) * (x - solids[name].Center().x + further.get(name, 0)) for name in names)

    bar, hole = solids["lever"].BoundingBox(), solids["pivot"].BoundingBox().xlen
    second_moment = bar.zlen * (bar.ylen**3 - hole**3) / 12
    at_pivot = moment_about(solids["pivot"].Center().x)
    assert check_of(built, "lever-stress").value == approx(at_pivot * bar.ylen / 2 / second_moment, rel=1e-4)

    base = solids["frame"].BoundingBox()
    far_bolts = base.center.x + built.mounting.bolt_centres_mm[0] / 2
    reaction = built.tangential_force_n * (100 - 50)
    pull = (2 * moment_about(base.xmin) + reaction) / (far_bolts - base.xmin) / 2
    assert built.mounting.bolt_tension_n == approx(pull, rel=1e-4)
    holes = [edge for edge in solids["frame"].Edges() if edge.geomType() == "CIRCLE"]
    assert sum(edge.Center().y == approx(base.ymin) for edge in holes) == 4


@pytest.mark.parametrize(
    "given",
    [
        design(power=0.1, speed=2900, ratio=0.5, rollers={}),
        design(power=1.1, speed=960, ratio=1, rollers={}),
        design(power=7.5, speed=720, ratio=4, rollers={}),
        SMALLEST,
    ],
)
def test_no_parts_overlap_at_the_corners_of_the_range(given):
    assert overlaps(beltcad.build(given)) == []
