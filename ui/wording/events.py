"""Events and endings as messages for the player."""

from sim.base.endings import Cause, Ending
from sim.base.events import (
    EventKind,
    Machinery,
    MissCause,
    MissedLine,
    MooringLine,
    RunEvent,
    Thing,
    ThingKind,
)
from sim.base.messages import Text, in_m_s, joined, message

_THINGS = {
    ThingKind.SHORE: message("the shore"),
    ThingKind.ROCK: message("the rock"),
    ThingKind.QUAY: message("the quay"),
    ThingKind.PONTOON: message("the pontoon"),
    ThingKind.SHOAL: message("the shoal"),
    ThingKind.BUOY: message("the buoy"),
    ThingKind.VESSEL: message("the vessel"),
}
_LINES = {
    MooringLine.BOW_LINE: message("Bow line"),
    MooringLine.FORE_SPRING: message("Fore spring"),
    MooringLine.AFT_SPRING: message("Aft spring"),
    MooringLine.STERN_LINE: message("Stern line"),
}
_FAULTS = {
    (EventKind.FAULT, Machinery.STEERING): message("The steering has failed"),
    (EventKind.FAULT, Machinery.ENGINE): message("The engine has failed"),
    (EventKind.FAULT, Machinery.PORT_ENGINE): message("The port engine has failed"),
    (EventKind.FAULT, Machinery.STARBOARD_ENGINE): message("The starboard engine has failed"),
    (EventKind.FAULT_CLEARED, Machinery.PORT_ENGINE): message("The port engine is working again"),
    (EventKind.FAULT_CLEARED, Machinery.STARBOARD_ENGINE): message(
        "The starboard engine is working again"
    ),
    (EventKind.FAULT_CLEARED, Machinery.STEERING): message("The steering is working again"),
    (EventKind.FAULT_CLEARED, Machinery.ENGINE): message("The engine is working again"),
}
_CAUSES = {
    Cause.END_OF_COURSE: message("End of course."),
    Cause.TIME_LIMIT: message("Time ran out."),
    Cause.OBJECTIVES_MET: message("Objectives met."),
    Cause.AGROUND: message("She ran aground."),
    Cause.SQUAT: message("She ran aground by squat: too fast for the depth."),
    Cause.COLLISION: message("A collision."),
    Cause.CRUSHED: message("She was crushed."),
    Cause.DIVERGED: message("Diverged."),
    Cause.NOT_FINISHED: message("Not finished."),
    Cause.NEVER_CLOSED: message("Never closed."),
    Cause.STOPPED_EARLY: message("Stopped early."),
    Cause.INTERRUPTED: message("Interrupted."),
    Cause.WINDOW_CLOSED: message("Window closed."),
    Cause.PILOT_FAILED: message("The pilot failed."),
    Cause.SCENARIO_EDITED: message("The scenario was edited."),
    Cause.NOT_RECORDED: message("Could not be recorded."),
}


def event_text(event: RunEvent) -> Text:
    """The event as a line of news."""
    value = event.value or 0.0
    match event.kind, event.subject:
        case EventKind.DEDUCTION, _:
            return joined((f"−{value:g}", event.text), "   ")
        case EventKind.TASK_DONE, _:
            return joined(("✓", event.text), "  ")
        case EventKind.CONTACT, Thing(kind=kind):
            return message(
                "Touched {thing} at {speed:.2f}", thing=_THINGS[kind], speed=in_m_s(value)
            )
        case _, Machinery() as part:
            return _FAULTS[event.kind, part]
        case _, MooringLine() as line:
            return _line_text(event.kind, _LINES[line])
        case _, MissedLine(line, MissCause.TOO_FAST):
            return message("{line}: going too fast", line=_LINES[line])
        case _, MissedLine(line, _):
            return message("{line}: no bollard within reach", line=_LINES[line])
    return event.text


def _line_text(kind: EventKind, line: Text) -> Text:
    if kind is EventKind.LINE_MADE_FAST:
        return message("{line} made fast", line=line)
    if kind is EventKind.LINE_CAST_OFF:
        return message("{line} cast off", line=line)
    return message("{line} has parted", line=line)


def ending_text(ending: Ending) -> Text:
    """Why the run ended, as a sentence."""
    if isinstance(ending.why, Cause):
        return _CAUSES[ending.why]
    return message("{reason!c}.", reason=ending.why)
