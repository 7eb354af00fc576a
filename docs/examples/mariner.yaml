# The Mariner class (Chislett and Strøm-Tejsen 1965), for `helmsway analyse state-space`.
# The derivatives are without dimensions, times 100,000. Positive rudder is to starboard.
length_m: 160.93
speed_m_s: 7.7175
mass: [[1546, -9], [-23, 83]]
damping: [[1160, 499], [264, 166]]
rudder: [-278, 139]
servo:  # assumed; leave it out for the game's own
  torque_n_m_v: 2.5
  helm_v_rad: 10
  feedback_v_rad: 0.05
  field_lag_s: 0.1
  inertia_kg_m2: 0.06
  friction_n_m_s_rad: 0.3
  gear_ratio: 0.001
