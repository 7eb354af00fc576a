"""A boat moved by hand before a real referee, so that a test can break one rule exactly."""

import math

from sim.base.endings import Cause, Ending
from sim.base.maths import KNOT_M_S
from sim.base.messages import english
from sim.drills.judge import TICK_S, TICK_STEPS
from sim.sailing.stepper import Stepper
from sim.scenario.loading import read_scenario


def drill(**keys):
    """The cruiser, 12.5 m by 3.6 m, on a course due north."""
    return read_scenario({"course": {"waypoints_m": [[0, 0], [5000, 0]]}, **keys})[0]


class Puppet:
    def __init__(self, objectives=(), rules=(), **keys):
        self.simulation = Stepper(drill(objectives=list(objectives), rules=list(rules), **keys))
        self.referee, self.now = self.simulation.referee, self.simulation.observe()
        self.step = 0
        self.ending = self.referee.review(0, self.now, None)

    def go(self, seconds, kn=None, turn_deg=0.0, **sample):
        """Move at this speed, turning evenly, with these columns of the sample set."""
        if kn is not None:
            sample.update(surge_m_s=kn * KNOT_M_S, ground_speed_m_s=abs(kn) * KNOT_M_S)
        now = self.now._replace(**sample, yaw_rate_deg_s=turn_deg / seconds)
        for _ in range(round(seconds / TICK_S)):
            if self.ending:
                break
            self.step += TICK_STEPS
            heading_deg = (now.heading_deg + now.yaw_rate_deg_s * TICK_S) % 360
            north_m = now.north_m + now.surge_m_s * TICK_S * math.cos(math.radians(heading_deg))
            east_m = now.east_m + now.surge_m_s * TICK_S * math.sin(math.radians(heading_deg))
            now = now._replace(
                t_s=self.step / 50,
                north_m=north_m,
                progress_m=north_m,
                east_m=east_m,
                cross_track_m=east_m,
                heading_deg=heading_deg,
                heading_error_deg=math.remainder(heading_deg, 360),
            )
            self.ending = self.referee.review(self.step, now, None)
        self.now = now
        return self

    def finish(self):
        """Reach the end of the course, or of the time."""
        over = Ending("finished", Cause.END_OF_COURSE)
        self.ending = self.ending or self.referee.review(self.step, self.now, over)
        return self

    @property
    def outcome(self):
        return self.ending and self.ending.outcome

    @property
    def faults(self):
        return [(each.points, english(each.text)) for each in self.referee.deductions]

    def events(self, kind):
        return [event.detail for event in self.simulation.log.rows if event.event == kind]
