import numpy as np
from support.fleet import vessel

from sim.calibration.log import Channel, MotionLog
from sim.calibration.stretches import MOST_STEPS, stretches_of, within_budget


def test_of_a_long_passage_the_steering_is_kept():
    t_s = np.arange(20_000.0)
    rudder = Channel(t_s, np.where(np.abs(t_s - 15_000) < 200, 0.5 * np.sin(t_s / 5), 0.0))
    line, warnings = Channel(t_s, t_s), []
    log = MotionLog("long", line, line, line, rudder, {}, "lever")
    kept = within_budget(stretches_of(log, vessel("cruiser"), warnings), warnings)
    assert sum(each.steps for each in kept) <= MOST_STEPS
    assert any(each.start_s <= 14_800 and each.end_s >= 15_200 for each in kept)
    assert "of 333 minutes logged" in warnings[0]
