"""What a calibration found, as `--json` prints it."""

from typing import TypedDict


class ChangedFigure(TypedDict):
    key: str
    meaning: str
    before: float
    after: float
    could_also_be: list[str]  # other figures, which would explain the logs about as well


class BeforeAndAfter(TypedDict):
    before: float | None
    after: float | None


class Agreement(TypedDict):
    """RMS errors of her predicted track, over legs of `leg_s`."""

    duration_s: float
    position_m: BeforeAndAfter
    heading_deg: BeforeAndAfter


class LeftOut(Agreement):
    log: str
    start_s: float
    end_s: float
    better: bool


class TurnFigures(TypedDict):
    """A turn at service speed. A distance is None if she would not turn."""

    rudder_deg: float
    advance_m: BeforeAndAfter
    tactical_diameter_m: BeforeAndAfter
    margin_95: float | None  # of the tactical diameter after, as a share of it


class LogFigures(TypedDict):
    name: str
    current_kn: float
    current_toward_deg: float
    wind_kn: float  # 0 where none showed, as for the three after the compass's bias
    wind_from_deg: float
    compass_bias_deg: float
    rudder_bias_deg: float
    antenna_ahead_m: float
    compass_delay_s: float
    rudder_delay_s: float
    gps_noise_m: float
    gps_wander_m: float
    compass_noise_deg: float


class CalibrationResult(TypedDict):
    vessel: str
    out: str
    changed: list[ChangedFigure]
    service_speed_kn: BeforeAndAfter
    top_speed_kn: BeforeAndAfter
    turns: list[TurnFigures]  # to starboard, then to port
    leg_s: float
    fitted: Agreement
    left_out: LeftOut
    logs: list[LogFigures]
    not_identifiable: list[str]
    cannot_tell: list[str]
    warnings: list[str]
