"""Rules of good conduct: touch nothing hard, and look before acting."""

from sim.files.drill_spec import Points, RuleSpec
from sim.files.spec import NotNegative, Positive
from sim.scoring.judge import Judge, Watch
from sim.step import Sample

_SAME_BUMP_S = 3.0
_THINGS = {"buoy": "a buoy", "vessel": "a vessel", "rock": "a rock"}


class ContactSpec(RuleSpec):
    """Every drill has this rule. Give it only to change its figures."""

    points: Points = 10.0
    """For each touch."""
    gentle_m_s: NotNegative = 0.2
    """Coming against a quay or a pontoon no faster than this is free."""
    fail_m_s: Positive | None = None
    """Touching anything faster than this fails the drill."""

    def judge(self, watch: Watch) -> "Contact":
        return Contact(self, watch)


class Contact(Judge[ContactSpec]):
    def begin(self, now: Sample) -> None:
        self._read = len(self.watch.harbour.events)
        self._charged_s: dict[str, float] = {}

    def update(self, now: Sample) -> None:
        events, spec = self.watch.harbour.events, self.spec
        fresh, self._read = events[self._read :], len(events)
        if self.watch.harbour.ending is not None:
            return  # the referee writes down a wreck
        for t_s, event, thing, speed_m_s in fresh:
            if event != "contact" or speed_m_s is None:
                continue
            kind = thing.partition(" ")[0]
            fails = spec.fail_m_s is not None and speed_m_s > spec.fail_m_s
            gentle = kind in ("quay", "pontoon") and speed_m_s <= spec.gentle_m_s
            again = thing in self._charged_s and t_s - self._charged_s[thing] < _SAME_BUMP_S
            if fails or not (gentle or again):
                self._charged_s[thing] = t_s
                what = _THINGS.get(kind, f"the {kind}")
                self.deduct(spec.points, f"Hit {what} at {speed_m_s:.2f} m/s", t_s, fails)
