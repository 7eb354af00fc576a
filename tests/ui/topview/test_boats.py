"""Boats and their wakes, read back from the pixels."""

import math

import numpy as np
import pygame
import pytest

import helmsway
from helmsway import Command
from sim.plant.frames import Pose
from sim.world.outline import HullOutline
from ui.topview.camera import Camera, Follower
from ui.topview.stance import Stance, stance_of
from ui.topview.traffic import TrafficLook
from ui.topview.vessels import art_of
from ui.topview.wake import Wake

SIDE_PX, SEA = 400, (0, 90, 160)
TWIN_OUTBOARDS = {"type": "planing", "length_m": 8, "beam_m": 2.7, "draught_m": 0.5, "screws": 2}


def scenario(vessel, speed_kn=0, **keys):
    course = {"waypoints_m": [[0, 0], [9000, 0]]}
    start = {"speed_kn": speed_kn}
    return helmsway.load_scenario({"vessel": vessel, "course": course, "start": start, **keys})


def picture(vessel, stance):
    """Rows from the bow and columns from port. She is 300 pixels long."""
    spec, surface = scenario(vessel).vessel, pygame.Surface((SIDE_PX, SIDE_PX), 0, 32)
    surface.fill(SEA)
    camera = Camera(surface.size, 0.0, 0.0, 300 / spec.length_m)
    art_of(spec).draw(surface, camera, Pose(0.0, 0.0, 0.0), stance=stance)
    return pygame.surfarray.array3d(surface).swapaxes(0, 1).astype(int)


def middle(weights):
    """The mean row and column, from the middle of the picture."""
    places = np.arange(SIDE_PX) - SIDE_PX / 2
    return tuple(np.average(places, weights=weights.sum(axis)) for axis in (1, 0))


def foam(vessel, speed_kn, *orders, px_per_m=12.0):
    """The foam's brightness, with her bow up. Each order is its seconds and its command."""
    sailing = helmsway.Simulation(scenario(vessel, speed_kn))
    wake, surface = Wake(sailing.scenario.vessel), pygame.Surface((SIDE_PX, SIDE_PX), 0, 32)
    for seconds, command in orders:
        for _ in range(round(50 * seconds)):
            wake.follow(sample := sailing.step(command))
    camera = Camera(surface.size, *sample.place_m, px_per_m, math.radians(sample.heading_deg))
    wake.draw(surface, camera, sample.t_s)
    return pygame.surfarray.array_red(surface).T.astype(float)


def test_water_shows_between_a_catamarans_bows_but_she_touches_as_one_shape():
    seen = picture("catamaran", Stance())
    bows = seen[200 - 142]
    assert tuple(bows[200 - 30]) == SEA
    assert bows[[200 - 66, 200 + 66]].min() > 150
    corners_m = np.array(HullOutline(scenario("catamaran").vessel).outline_m)
    assert corners_m[corners_m[:, 0] > 5.9, 1].max() == pytest.approx(66 * 12 / 300, abs=0.05)


def test_her_upper_works_lean_with_heel_and_slide_aft_as_the_bow_rises():
    def windscreen(stance):
        return middle(np.abs(picture("runabout", stance) - (0x2A, 0x56, 0x77)).max(axis=2) < 4)

    down, across = windscreen(Stance())
    assert windscreen(Stance(heel_deg=20))[1] > across + 4
    assert windscreen(Stance(heel_deg=-20))[1] < across - 4
    assert windscreen(Stance(trim_deg=18))[0] > down + 4


def test_the_shadow_beside_the_bow_grows_as_it_rises():
    def shaded(stance):
        forward = picture("runabout", stance)[:200]
        return np.sum((forward[..., 0] < 3) & (forward[..., 2] < 150))

    assert shaded(Stance(trim_deg=18)) > 1.4 * shaded(Stance())


def test_outboards_turn_with_the_helm_and_apart():
    def cowls(stance):
        dark = np.abs(picture(TWIN_OUTBOARDS, stance) - (0x23, 0x2B, 0x33)).max(axis=2) < 4
        to_port = np.arange(SIDE_PX) < 200
        return np.array([middle(dark * to_port)[1], middle(dark * ~to_port)[1]])

    straight = cowls(Stance())
    assert straight[0] == pytest.approx(-straight[1], abs=1.5)
    # To turn her to starboard, a leg's after end swings to starboard.
    assert np.sign(cowls(Stance(rudder_deg=25)) - straight).tolist() == [1, 1]
    assert np.sign(cowls(Stance(rudder_split_deg=-25)) - straight).tolist() == [-1, 1]


def test_each_type_has_a_drawing_of_its_own():
    size = {"length_m": 10, "beam_m": 3.3, "draught_m": 1.2}
    types = ("planing", "displacement", "keel-yacht", "catamaran")
    drawings = [scenario({"type": each, **size}).vessel.drawing for each in types]
    assert len({each.model_dump_json() for each in drawings}) == 4
    assert [each.mast is not None for each in drawings] == [False, False, True, True]


@pytest.mark.parametrize("split", [0.1, -0.1])
def test_in_a_twist_one_wash_runs_aft_and_the_other_forward(split):
    seen = foam("twin-cruiser", 0, (3, Command(0, 0, split=split)))
    ahead_side = (np.arange(SIDE_PX) < 200) == (split > 0)
    transom_px = 0.5 * 11.5 * 12
    assert middle(seen * ahead_side)[0] > transom_px > middle(seen * ~ahead_side)[0]


def test_neutral_leaves_no_mark_and_a_click_into_gear_boils_within_half_a_second():
    assert not foam("runabout", 0, (1, Command(0, 0))).any()
    assert foam("runabout", 0, (1, Command(0, 0)), (0.5, Command(0, 0.01))).max() > 150


def test_a_stern_thrusters_jet_leaves_the_stern_on_the_side_that_she_moves_from():
    down, across = middle(foam("twin-cruiser", 0, (1.5, Command(0, 0, stern_thruster=1))))
    assert down > 0.4 * 11.5 * 12
    assert across < -0.5 * 3.8 * 12


def test_a_catamaran_leaves_two_wakes():
    astern = foam("catamaran", 6, (4, None))[290:340].sum(axis=0)
    assert min(astern[200 - 32], astern[200 + 32]) > 3 * astern[200]


def test_the_wake_is_widest_on_the_hump_and_longest_on_the_plane():
    slow, hump, plane = (foam("runabout", kn, (6, None), px_per_m=4.0) for kn in (2.6, 11, 28))
    widths = [np.ptp(np.flatnonzero((each[:300] > 12).any(axis=0))) for each in (slow, hump, plane)]
    assert widths[0] < widths[2] < 0.7 * widths[1]
    assert middle(slow)[0] < middle(hump)[0] < middle(plane)[0]


def test_spray_is_thrown_to_the_outside_of_a_turn():
    abreast = foam("runabout", 25, (3, Command(0.8, 0.9)))[:236]
    assert abreast[:, :200].sum() > 1.5 * abreast[:, 200:].sum()


def test_traffic_trims_as_the_same_boat_does_when_she_is_sailed():
    traffic = [{"vessel": "runabout", "at_m": [0, 50], "speed_kn": 11}]
    sailing = helmsway.Simulation(scenario("runabout", 11, traffic=traffic))
    own = sailing.step(None)
    (other,) = sailing.snapshot().traffic
    stance = TrafficLook(other.spec).stance(other.motion, own._replace(trim_deg=0.0))
    assert stance.trim_deg == stance_of(own).trim_deg > 10


def test_the_view_reaches_four_seconds_ahead_all_the_way_to_full_speed():
    sailing = helmsway.Simulation(scenario("runabout"))
    follower = Follower(sailing.scenario.vessel)
    for _ in range(1500):
        follower.follow(sample := sailing.step(Command(0, 1)), 0.02)
        camera = follower.camera((1280, 720))
        assert camera.sees(camera.to_screen(sample.north_m + 4 * sample.surge_m_s, sample.east_m))
    assert sample.surge_m_s > 15


@pytest.mark.parametrize(
    "drawing",
    [
        {"twin_hull": [[0, 0], [0, 0], [0, 0]]},
        {"twin_hull": [[0.5, 0.3], [-0.5, 0.5], [0.5, 0.5], [-0.5, 0.3]]},  # it crosses itself
        {"twin_hull": [[0.5, 0.3], [-0.5, 0.301], [-0.5, 0.3]]},
        {"outline": [[0.5, 0.5], [0, 0], [-0.5, 0.5]]},
        {"parts": [{"shape": "line", "ahead": [0, 0], "across": [0, 0], "colour": "#ffffff"}]},
        {"parts": [{"shape": "net", "ahead": [0, 0], "across": [0, 0.2], "colour": "#ffffff"}]},
        {"parts": [{"ahead": [0, 0.7], "across": [0, 0.7], "colour": "#ffffff", "height": 1}] * 9},
        {
            "parts": [
                {
                    "ahead": [0, 0.1],
                    "across": [0, 0.1],
                    "colour": "#ffffff",
                    "height": 1,
                    "repeat": 30,
                    "every": 0.7,
                }
            ]
        },
    ],
)
def test_an_odd_drawing_can_still_be_drawn_and_sailed(drawing):
    vessel = {"based_on": "yacht", "drawing": drawing}
    assert (picture(vessel, Stance(30, 20)) != SEA).any()
    assert foam(vessel, 6, (0.5, None)).any()


def test_a_leg_that_backs_toward_the_hull_still_shows_its_wash_beside_her():
    seen = foam(TWIN_OUTBOARDS, 0, (2, Command(0, 0, split=0.15, rudder_split=-0.8)))
    assert middle(seen * (np.arange(SIDE_PX) > 200))[1] > 0.5 * 2.7 * 12
