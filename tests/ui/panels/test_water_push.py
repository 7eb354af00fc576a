from dataclasses import replace

import numpy as np
import pygame
from support.confined import meeting

import helmsway
from sim.plant.frames import NO_LOAD, BodyLoad
from sim.vessel.build import build_vessel
from sim.world.confined import NearbyLoads
from ui.draw.canvas import SMALLEST_SIZE, Canvas
from ui.draw.theme import STANDARD
from ui.panels.hud import weather
from ui.panels.hud.instrument import HudFrame, HudStatus
from ui.panels.hud.layout import lay_out
from ui.panels.hud.water_push import draw_water_push
from ui.topview.camera import Camera
from ui.topview.view import Overlay


def frame_of(load=NO_LOAD, **keys):
    pygame.font.init()
    canvas = Canvas(pygame.Surface(SMALLEST_SIZE, 0, 32), STANDARD, 1.0, None)
    snapshot = helmsway.Simulation(meeting("coaster", **keys)).snapshot()
    snapshot = replace(snapshot, nearby=NearbyLoads(banks=load))
    status, camera = HudStatus("", np.zeros((1, 2)), "knots"), Camera(SMALLEST_SIZE, 0, 0, 4.0)
    vessel = snapshot.site.scenario.vessel
    layout = lay_out(canvas, canvas.height, vessel)
    return canvas, HudFrame(snapshot, Overlay(), status, camera, layout, build_vessel(vessel))


def drawn(load, **keys):
    canvas, frame = frame_of(load, **keys)
    draw_water_push(canvas, frame)
    return pygame.surfarray.array3d(canvas.surface)


def middle_x(picture, colour):
    return np.nonzero((picture == colour[:3]).all(axis=2))[0].mean()


def test_the_arrows_point_the_way_of_the_force_and_of_the_turn():
    right, left = (drawn(BodyLoad(0.0, side * 4e4, -side * 1e6)) for side in (1, -1))
    assert middle_x(right, STANDARD.info) > middle_x(left, STANDARD.info) + 20
    assert middle_x(right, STANDARD.accent) < middle_x(left, STANDARD.accent) - 20


def test_it_is_not_shown_where_aids_are_forbidden_or_the_water_pushes_nothing():
    load = BodyLoad(0.0, 4e4, 0.0)
    assert not drawn(load, aids=False).any()
    assert not drawn(load, environment={}).any()


def test_the_depth_under_the_keel_allows_for_squat():
    # By hand: 2.4 × 0.573 m × F²/√(1 − F²) is 0.31 m at 7 kn in 6.6 m, of 2.2 m at rest.
    _, frame = frame_of(start={"speed_kn": 7})
    assert [row.reading for row in weather._rows(frame)] == ["0.31 m", "1.89 m"]
