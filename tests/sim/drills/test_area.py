import random

import shapely

from sim.drills.area import Area
from sim.plant.frames import Motion
from sim.scenario.vessels import load_vessel
from sim.world.outline import HullOutline


def test_a_remembered_answer_is_always_the_one_that_a_fresh_look_gives():
    outline_m = [(0, 0), (40, 0), (40, 20), (20, 20), (20, 40), (0, 40)]
    area, shape = Area(outline_m), shapely.Polygon(outline_m)
    outline, dice, answers = HullOutline(load_vessel("cruiser")[0]), random.Random(1), set()
    for _ in range(40):
        north_m, east_m, heading_rad = dice.uniform(-10, 50), dice.uniform(-10, 50), 0.0
        pace_m, swing_rad = dice.choice([(0.5, 0.0), (0.0, 0.1), (-0.3, -0.1)])
        for _ in range(40):
            north_m, heading_rad = north_m + pace_m, heading_rad + swing_rad
            motion = Motion(north_m, east_m, heading_rad, 0.0, 0.0, 0.0)
            hull = outline.placed(motion)
            answer = area.holds(outline, motion), area.touches(outline, motion)
            assert answer == (shape.covers(hull), shape.intersects(hull))
            answers.add(answer)
    assert len(answers) == 3  # inside, across the edge and outside
