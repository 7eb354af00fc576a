"""How quickly a vessel responds to its rudder, as Nomoto's two indices."""

import math
from typing import NamedTuple


class Handling(NamedTuple):
    """Nomoto's T·ṙ + r = K·δ at service speed, with drift β = K_β·r/K.

    K and T are both negative for a directionally unstable vessel.
    """

    k_per_s: float
    t_s: float
    drift_gain: float
    speed_m_s: float


def response_s(handling: Handling) -> float:
    """√(T/K): the time that the rudder takes to change the heading, stable or not."""
    return math.sqrt(handling.t_s / handling.k_per_s)
