# An invented flybridge cruiser. No trial stands behind her. She is a `planing` boat as estimated
# from her brochure figures. Her screws turn outward, so their walk helps her to twist.
format: 1
title: Twin cruiser
description: An 11.5 m planing cruiser with two shafts, and a thruster at each end.
type: planing
steering: by-wire

length_m: {assumed: 11.5}
beam_m: {assumed: 3.8}
draught_m: {assumed: 1}
power_kw: {assumed: 520}
screws: {assumed: 2}
deadrise_deg: {assumed: 16}
block_coefficient: {estimated: 0.33}
mass_kg: {assumed: 8500}
service_speed_kn: {assumed: 22}
stern_trim_m: {estimated: 0}
centre_of_gravity_m: {estimated: 0}
gyration_radius_l: {estimated: 0.25}
water_density_kg_m3: {estimated: 1025}

hull:
  draught_m: {estimated: 0.575}
  resistance: {estimated: 0.09913}
  astern_drag: {estimated: 3}
  added_surge: {estimated: 0.0109}
  added_sway: {estimated: 0.1244}
  added_yaw: {estimated: 0.007777}
  x_vv: {estimated: -0.0546}
  x_vr: {estimated: 0.003848}
  x_rr: {estimated: -0.001269}
  x_vvvv: {estimated: 0.3716}
  y_v: {estimated: -0.3098}
  y_r: {estimated: 0.06543}
  y_vvv: {estimated: -1.04}
  y_vvr: {estimated: -0.75}
  y_vrr: {estimated: -0.6372}
  y_rrr: {estimated: -0.051}
  n_v: {estimated: -0.1}
  n_r: {estimated: -0.05809}
  n_vvv: {estimated: -0.4323}
  n_vvr: {estimated: -0.591}
  n_vrr: {estimated: -0.05407}
  n_rrr: {estimated: -0.02874}
  cross_flow_drag: {estimated: 0.5809}

planing:
  chine_beam_m: {estimated: 3.23}
  gravity_from_transom_m: {estimated: 4.025}
  grip: {estimated: 3}
  yaw_damping: {estimated: 2}

heel:
  metacentric_height_m: {estimated: 1.52}
  lever_m: {estimated: 0.76}

propeller:
  drive: shaft
  hand: right
  offset_m: {estimated: 0.874}
  freewheels: true
  diameter_m: {assumed: 0.55}
  pitch_m: {assumed: 0.6}
  k0: {estimated: 0.5071}
  k1: {estimated: -0.338}
  k2: {estimated: -0.1346}
  astern_gain: {estimated: 1.15}
  thrust_deduction: {estimated: 0.05}
  wake: {estimated: 0.05}
  wake_gain_port_drift: {estimated: 1}
  wake_gain_starboard_drift: {estimated: 1}
  position_l: {estimated: -0.44}
  walk: {estimated: 0.1}

rudder:
  area_m2: {estimated: 0.09185}
  aspect_ratio: {estimated: 1.6}
  height_m: {estimated: 0.3833}
  lift_slope: {estimated: 2.548}
  wake_ratio: {estimated: 1}
  race_gain: {estimated: 0.6}
  straightening_port_drift: {estimated: 0.6}
  straightening_starboard_drift: {estimated: 0.6}
  inflow_position_l: {estimated: -0.9}
  position_l: {estimated: -0.5}
  drag_deduction: {estimated: 0.1}
  hull_share: {estimated: 0.1}
  hull_position_l: {estimated: -0.4}
  stock_lever_m: {estimated: 0.02396}
  max_deg: {estimated: 35}
  rate_deg_s: {estimated: 30}

engine:
  max_rpm: {assumed: 1850}
  idle_rpm: {assumed: 270}
  astern_share: {estimated: 1}
  lag_s: {estimated: 0.575}
  shift_s: {estimated: 0.3286}
  clutch_s: {estimated: 0.15}
  thrust_reserve: {estimated: 0.7}
  efficiency: {assumed: 0.72}
  fuel_l_per_kwh: {estimated: 0.27}
  idle_fuel_l_h: {assumed: 1.8}

thruster:
  force_n: {estimated: 823.2}
  power_kw: {assumed: 5}
  tunnel_m: {assumed: 0.185}
  position_l: {assumed: 0.36}
  lag_s: {estimated: 0.3}
  fade_kn: {estimated: 2.5}

stern_thruster:
  force_n: {estimated: 709.4}
  power_kw: {assumed: 4}
  tunnel_m: {assumed: 0.185}
  position_l: {estimated: -0.48}
  lag_s: {estimated: 0.3}
  fade_kn: {estimated: 2.5}

windage:
  front_area_m2: {estimated: 8.086}
  side_area_m2: {assumed: 22}
  length_m: {estimated: 11.5}
  side_centre_m: {assumed: 0.2}
  side_drag: {estimated: 0.9}
  bow_drag: {estimated: 0.55}
  stern_drag: {estimated: 0.6}
  cross_force: {estimated: 0.6}

waves:
  drift_gain: {estimated: 0.5}
  yaw_gain: {estimated: 0.5}

handling:
  k_per_s: {calibrated: 0.4963}
  t_s: {calibrated: 0.3622}
  drift_gain: {calibrated: 0.1395}

drawing:
  outline: [[0.5, 0.0], [0.43, 0.22], [0.3, 0.42], [0.12, 0.5], [-0.35, 0.5], [-0.5, 0.4]]
  hull_colour: "#f4f6f7"
  deck_colour: "#c9a06a"
  parts: []
