import math

import numpy as np
import pygame
import pytest
import shapely

import helmsway
from ui.draw.canvas import Canvas
from ui.draw.theme import STANDARD
from ui.topview.camera import Camera, Follower
from ui.topview.coast import rings
from ui.topview.fog import FOG
from ui.topview.marks import lateral_colour, mark_sprite
from ui.topview.offscreen import OffscreenView
from ui.topview.view import WorldView
from ui.topview.wake import Wake
from ui.topview.weather import draw_waves

SIZE = (480, 270)


def simulation(**keys):
    course = {"course": {"waypoints_m": [[0, 0], [900, 0]]}, "show_course": False}
    return helmsway.Simulation(helmsway.load_scenario(course | keys))


def test_north_is_up_and_east_is_right_until_the_view_turns():
    assert Camera((200, 100), 10, 20, 2).to_screen(15, 30) == pytest.approx((120, 40))
    heading_east = Camera((200, 100), 10, 20, 2, math.pi / 2)
    assert heading_east.to_screen(15, 30) == pytest.approx((90, 30))
    assert heading_east.project([[15, 30]]) == pytest.approx(np.array([[90, 30]]))


def test_the_camera_holds_still_while_she_edges_about_a_berth():
    sailing = simulation(start={"speed_kn": 0})
    follower, start = Follower(sailing.scenario.vessel), sailing.observe()
    follower.follow(start, 0.0)
    for step in range(200):
        follower.follow(start._replace(north_m=0.02 * step, ground_speed_m_s=0.4), 0.05)
    assert follower.camera(SIZE).north_m == pytest.approx(0, abs=1e-9)


@pytest.mark.filterwarnings("ignore:.*the course runs over")
@pytest.mark.parametrize(("up_deg", "frames"), [(0, 1), (0, 20), (37, 1), (180, 3)])
@pytest.mark.parametrize("px_per_m", [0.7, 6.0])
def test_land_is_drawn_where_the_chart_has_it_and_a_lagoon_stays_water(up_deg, frames, px_per_m):
    sides = [(10, -90, 190, -20), (10, 20, 190, 90), (10, -90, 40, 90), (90, -90, 190, 90)]
    shapes = [shapely.box(*side) for side in sides]
    sailing = simulation(land=[{"outline_m": list(each.exterior.coords)[:4]} for each in shapes])
    camera = Camera(SIZE, 45, 5, px_per_m, math.radians(up_deg))
    canvas = Canvas(pygame.Surface(SIZE, 0, 32), STANDARD, 1.0)
    view = WorldView(sailing.site)
    for _ in range(frames):  # a steady view comes to be drawn from kept pictures
        canvas.surface.fill((0, 0, 255))
        view.draw_fixtures(canvas, camera, sailing.snapshot(), 20)
    land, checked = shapely.union_all(shapes), set()
    for place_m in np.random.default_rng(0).uniform(-120, 220, (6000, 2)).tolist():
        x, y = camera.to_screen(*place_m)
        if camera.sees((x, y), -1) and land.boundary.distance(shapely.Point(place_m)) > 4:
            ashore = land.contains(shapely.Point(place_m))
            assert (canvas.surface.get_at((int(x), int(y)))[:3] != (0, 0, 255)) == ashore
            checked.add(ashore)
    assert checked == {True, False}


def test_rings_cover_a_shape_with_holes_exactly():
    holed = shapely.box(0, 0, 10, 10) - shapely.box(1, 1, 3, 3) - shapely.box(2, 6, 8, 7)
    assert sum(shapely.Polygon(ring).area for ring in rings(holed)) == pytest.approx(100 - 4 - 6)


def test_the_crests_on_the_screen_are_the_waves_that_the_hull_meets():
    waves = {"height_m": 1.0, "period_s": 5, "from_deg": 40}
    sailing = simulation(environment={"waves": waves, "current": {"speed_kn": 2, "toward_deg": 90}})
    surface, heights_m, lights = pygame.Surface((120, 120), 0, 32), [], []
    for step in range(1000):
        sample = sailing.step()
        if step % 10 == 0:
            surface.fill((20, 90, 120))
            camera = Camera(surface.size, sample.north_m, sample.east_m, 4.0, 1.0)
            draw_waves(surface, camera, sailing.site.weather, sample.t_s)
            heights_m.append(sample.wave_m)
            lights.append(surface.get_at((60, 60)).g)
    # Short of 1, as the picture favours the steeper waves.
    assert np.corrcoef(heights_m, lights)[0, 1] > 0.8


def test_the_wake_goes_with_the_current():
    def middle_px(current_kn):
        current, wind = (
            {"speed_kn": current_kn, "toward_deg": 90},
            {"speed_kn": current_kn, "from_deg": 270},
        )
        sailing = simulation(environment={"current": current, "wind": wind})
        wake, surface = Wake(sailing.scenario.vessel), pygame.Surface(SIZE, 0, 32)
        for _ in range(300):
            wake.follow(sample := sailing.step(helmsway.Command(0.0, 0.8)))
        wake.draw(surface, Camera(SIZE, sample.north_m, sample.east_m, 3.0), sample.t_s)
        foam = pygame.surfarray.array_red(surface).sum(axis=1)
        return np.average(np.arange(SIZE[0]), weights=foam)

    # Boat, air and foam are carried alike, so the wake stays dead astern.
    assert middle_px(4) == pytest.approx(middle_px(0), abs=0.5)


def test_fog_hides_what_lies_beyond_the_visibility():
    snapshot = simulation(visibility_m=40).snapshot()
    frame = OffscreenView(snapshot.site, SIZE).frame(snapshot)
    assert tuple(frame[5, 5]) == FOG
    assert tuple(frame[190, 255]) != FOG


def test_region_b_swaps_the_colours_and_every_mark_has_a_shape_of_its_own():
    assert lateral_colour("port", "a", STANDARD) == lateral_colour("starboard", "b", STANDARD)
    assert lateral_colour("port", "a", STANDARD) == STANDARD.port
    kinds = (
        "port",
        "starboard",
        "north",
        "east",
        "south",
        "west",
        "danger",
        "safe-water",
        "special",
    )

    def silhouette(kind, region):
        return pygame.surfarray.array_alpha(mark_sprite(kind, region, STANDARD, 56)).tobytes()

    assert len({silhouette(kind, "a") for kind in kinds}) == len(kinds)
    assert silhouette("port", "a") == silhouette("port", "b")


def test_the_zoom_follows_a_change_of_speed_and_then_stops_dead():
    sailing = simulation(start={"speed_kn": 0})
    follower, start, scales = Follower(sailing.scenario.vessel), sailing.observe(), []
    follower.follow(start, 0.0)
    for step in range(600):
        follower.follow(start._replace(surge_m_s=6.0 + 0.3 * math.sin(0.05 * step)), 0.05)
        scales.append(follower.camera(SIZE).px_per_m)
    assert scales[-1] < 0.7 * scales[0]
    assert len(set(scales[-100:])) == 1


def test_drawing_a_frame_again_gives_the_same_picture():
    sailing = simulation(environment={"waves": {"height_m": 1.0, "period_s": 5, "from_deg": 40}})
    view, follower = WorldView(sailing.site), Follower(sailing.scenario.vessel)
    canvas = Canvas(pygame.Surface(SIZE, 0, 32), STANDARD, 1.0)
    for _ in range(5):
        snapshot, pictures = sailing.snapshot(sailing.step()), set()
        follower.follow(snapshot.sample, 0.1)
        view.follow(snapshot, follower, 0.1)
        for _ in range(3):
            view.draw(canvas, follower.camera(SIZE), snapshot)
            pictures.add(pygame.image.tobytes(canvas.surface, "RGB"))
        assert len(pictures) == 1
