"""The vessel file's schema. Any key but the main dimensions may be left out, to be estimated."""

from typing import Annotated, Literal

from pydantic import ConfigDict, Field

from sim.files.spec import (
    ANY_CASE,
    NUMERIC,
    NotNegative,
    Number,
    Positive,
    Preset,
    Share,
    Spec,
    between,
)

Colour = Annotated[str, Field(pattern="^#[0-9a-fA-F]{6}$")]
Derivative = Annotated[float, between(-20, 20), NUMERIC]
Damping = Annotated[float, Field(ge=-20, lt=0), NUMERIC]
Factor = Annotated[float, between(0, 10), NUMERIC]
Deduction = Annotated[float, between(0, 0.9), NUMERIC]
Station = Annotated[float, between(-2, 2), NUMERIC]  # ahead of midship, in ship lengths
Fraction = Annotated[float, between(-0.7, 0.7), NUMERIC]


class MainDimensions(Preset):
    model_config = ConfigDict(extra="ignore")

    length_m: Annotated[float, between(2, 500), NUMERIC]
    """Between perpendiculars."""
    beam_m: Annotated[float, between(0.3, 150), NUMERIC]
    draught_m: Annotated[float, between(0.05, 50), NUMERIC]
    """The mean of forward and aft."""


class HullSpec(Spec):
    """Non-dimensional, about midship, as in the MMG standard method."""

    resistance: Annotated[float, between(0.001, 1), NUMERIC]
    astern_drag: Annotated[float, between(0.5, 10), NUMERIC]
    """The resistance going astern, over that going ahead."""
    added_surge: Factor
    added_sway: Factor
    added_yaw: Factor
    x_vv: Derivative
    x_vr: Derivative
    x_rr: Derivative
    x_vvvv: Derivative
    y_v: Damping
    y_r: Derivative
    y_vvv: Derivative
    y_vvr: Derivative
    y_vrr: Derivative
    y_rrr: Derivative
    n_v: Derivative
    n_r: Damping
    n_vvv: Derivative
    n_vvr: Derivative
    n_vrr: Derivative
    n_rrr: Derivative
    cross_flow_drag: Annotated[float, between(0.05, 5), NUMERIC]


class PropellerSpec(Spec):
    drive: Annotated[Literal["shaft", "outboard"], ANY_CASE]
    hand: Annotated[Literal["right", "left"], ANY_CASE]
    diameter_m: Annotated[float, between(0.02, 20), NUMERIC]
    pitch_m: Positive
    """Used only to estimate k0, k1 and k2."""
    k0: Annotated[float, between(0.01, 2), NUMERIC]
    k1: Annotated[float, Field(ge=-5, lt=0), NUMERIC]
    k2: Annotated[float, between(-5, 0), NUMERIC]
    thrust_deduction: Deduction
    wake: Deduction
    wake_gain_port_drift: Factor
    wake_gain_starboard_drift: Factor
    position_l: Station
    walk: Share
    """The side force going astern, over the bollard thrust."""


class RudderSpec(Spec):
    """For an outboard, this is the leg."""

    area_m2: Annotated[float, between(0.001, 1000), NUMERIC]
    aspect_ratio: Annotated[float, between(0.1, 10), NUMERIC]
    height_m: Positive
    lift_slope: Annotated[float, between(0.1, 10), NUMERIC]
    wake_ratio: Annotated[float, between(0.05, 5), NUMERIC]
    race_gain: Factor
    straightening_port_drift: Factor
    straightening_starboard_drift: Factor
    inflow_position_l: Station
    position_l: Annotated[float, between(-1, -0.1), NUMERIC]
    drag_deduction: Deduction
    hull_share: Factor
    hull_position_l: Station
    stock_lever_m: Positive
    """From the stock to the centre of pressure."""
    max_deg: Annotated[float, between(5, 60), NUMERIC]
    rate_deg_s: Annotated[float, between(0.1, 1000), NUMERIC]


class EngineSpec(Spec):
    max_rpm: Positive | None = None
    """Of the propeller shaft. Null sets it so that service speed needs 0.8 of the throttle."""
    astern_share: Annotated[float, between(0.05, 1), NUMERIC]
    lag_s: NotNegative
    shift_s: NotNegative
    """From the lever's move to the gear's engaging."""
    efficiency: Annotated[float, between(0.05, 1), NUMERIC]
    """An ideal propeller's power over the engine's."""
    fuel_l_per_kwh: NotNegative
    idle_fuel_l_h: NotNegative


class ThrusterSpec(Spec):
    force_n: NotNegative
    """0 for none."""
    position_l: Station
    lag_s: NotNegative
    fade_kn: Positive
    """The speed at which it has lost half its force."""


class WindageSpec(Spec):
    front_area_m2: Positive
    side_area_m2: Positive
    length_m: Positive
    side_centre_m: Number
    side_drag: Annotated[float, between(0.1, 3), NUMERIC]
    bow_drag: Annotated[float, between(0.1, 3), NUMERIC]
    stern_drag: Annotated[float, between(0.1, 3), NUMERIC]
    cross_force: Share


class WaveResponseSpec(Spec):
    drift_gain: Factor
    yaw_gain: Factor


class HandlingSpec(Spec):
    """Nomoto's indices at service speed. Pilots and the camera are scaled by them."""

    k_per_s: Number
    t_s: Number
    drift_gain: Number


class PartSpec(Spec):
    """A shape on deck. Distances ahead are in ship lengths, and those to starboard in beams."""

    shape: Annotated[Literal["box", "oval", "planks"], ANY_CASE] = "box"
    ahead: tuple[Fraction, Fraction]
    across: tuple[Fraction, Fraction]
    colour: Colour
    taper: Annotated[float, between(0, 2), NUMERIC] = 1.0
    """The width at the forward end, over that at the after end."""
    rounding: Share = 0.15
    height: Share = 0.0
    """In beams: it sets the shadow."""
    repeat: Annotated[int, between(1, 100), NUMERIC] = 1
    every: Fraction = 0.0
    mirror: bool = False


class DrawingSpec(Spec):
    outline: Annotated[list[tuple[Fraction, Fraction]], Field(min_length=3, max_length=100)]
    """The starboard side from stem to stern, as [lengths ahead, beams out]. Contact uses it too."""
    hull_colour: Colour
    deck_colour: Colour
    planked: bool = False
    parts: Annotated[list[PartSpec], Field(max_length=200)]


class VesselSpec(MainDimensions):
    model_config = ConfigDict(extra="forbid")

    block_coefficient: Annotated[float, between(0.15, 1), NUMERIC]
    mass_kg: Positive
    service_speed_kn: Annotated[float, between(0.5, 60), NUMERIC]
    stern_trim_m: Number
    centre_of_gravity_m: Number
    """Ahead of midship."""
    gyration_radius_l: Annotated[float, between(0.1, 0.5), NUMERIC]
    water_density_kg_m3: Annotated[float, between(900, 1300), NUMERIC]
    steering: str
    """The name of the shipped mechanism that is fitted unless a scenario says otherwise."""
    hull: HullSpec
    propeller: PropellerSpec
    rudder: RudderSpec
    engine: EngineSpec
    thruster: ThrusterSpec
    windage: WindageSpec
    waves: WaveResponseSpec
    handling: HandlingSpec | None = None
    """Null has them measured by a zig-zag when the vessel is loaded."""
    drawing: DrawingSpec
