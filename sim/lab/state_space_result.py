"""The keys of what `analyse_state_space` returns. At run time each of these is a plain dict."""

from typing import TypedDict

from sim.lab.result_parts import NomotoConstants, VesselNames


class ServoConstants(TypedDict):
    """The constants of the steering servo's DC motor."""

    torque_n_m_v: float
    """k: the torque for each volt on the field."""
    helm_v_rad: float
    """K_r: the volts for each radian of the wheel."""
    feedback_v_rad: float
    """K_c: the volts fed back for each radian of the shaft."""
    field_lag_s: float
    """τ_f: the field's time constant."""
    inertia_kg_m2: float
    """J: the inertia at the shaft."""
    friction_n_m_s_rad: float
    """B_v: the viscous friction at the shaft."""
    gear_ratio: float
    """a: the rudder's angle over the shaft's."""


class StepResponse(TypedDict):
    """The time series that one method gives, at the times `t_s`."""

    rudder_deg: list[float]
    """The rudder's angle."""
    sway_m_s: list[float]
    """The sideways speed."""
    yaw_rate_deg_s: list[float]
    """The rate of turn."""


class StepResponses(TypedDict):
    t_s: list[float]
    """The time of each sample. They are not evenly spaced."""
    helm: dict[str, StepResponse]
    """After the wheel steps by `helm_step_rad`, by the name of each method."""
    load: dict[str, StepResponse]
    """After the load steps by `load_step_n_m`, by the name of each method."""


class StateSpaceResult(VesselNames, NomotoConstants):
    """What `analyse_state_space` returns: the system ẋ = A·x + B·u, y = C·x + D·u."""

    speed_m_s: float
    """The speed at which the ship was linearised."""
    servo: ServoConstants
    """The motor."""
    states: list[str]
    """The names of the five states in x. Each name ends in its unit."""
    inputs: list[str]
    """The names of the two inputs in u."""
    outputs: list[str]
    """The names of the two outputs in y."""
    A: list[list[float]]
    """The state matrix, 5 by 5, as rows."""
    B: list[list[float]]
    """The input matrix, 5 by 2."""
    C: list[list[float]]
    """The output matrix, 2 by 5."""
    D: list[list[float]]
    """The feedthrough matrix, 2 by 2."""
    poles: list[list[float]]
    """Each pole as [real, imaginary] in 1/s, with the largest real part first."""
    repeated_poles: bool
    """True if two poles are the same, so that diagonalisation is left out."""
    stable: bool
    """True if every pole has a negative real part."""
    transfer_numerators: list[list[list[float]]]
    """For each output and then each input, a polynomial in s with its highest power first."""
    transfer_denominator: list[float]
    """The monic polynomial that they are all divided by."""
    controllable: bool
    """True if the two inputs together can reach every state."""
    controllability_rank: int
    """The rank of the controllability matrix, with both inputs."""
    controllability_rank_helm: int
    """The same, with the wheel alone."""
    observability_rank: int
    """The rank of the observability matrix."""
    helm_step_rad: float
    """The step of the wheel in `responses`."""
    load_step_n_m: float
    """The step of the load in `responses`."""
    step_s: float
    """The time step of the forward differences."""
    method_errors: dict[str, float]
    """Each method's worst difference from "transition", as a share of the peak."""
    responses: StepResponses
    """The time series."""
