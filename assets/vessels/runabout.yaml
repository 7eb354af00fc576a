# An invented boat of the kind used for small-vessel licences. No trial stands behind her: n_r and
# added_yaw were chosen to make her lively but course-stable. She does not plane, and her draught and
# block coefficient are outside the range of the regression that gave the estimated figures.
format: 1
title: Runabout
description: A 6 m open boat with an outboard, which steers only while it pushes.
steering: by-wire

length_m: {assumed: 6}
beam_m: {assumed: 2.3}
draught_m: {assumed: 0.35}
block_coefficient: {estimated: 0.303}
mass_kg: {assumed: 1500}
service_speed_kn: {assumed: 16}
stern_trim_m: {assumed: 0.1}
centre_of_gravity_m: {assumed: 0}
gyration_radius_l: {assumed: 0.25}
water_density_kg_m3: {assumed: 1025}

hull:
  resistance: {assumed: 0.024}
  astern_drag: {assumed: 3}
  added_surge: {estimated: 0.01161}
  added_sway: {estimated: 0.1043}
  added_yaw: {assumed: 0.008}
  x_vv: {estimated: -0.04643}
  x_vr: {estimated: 0.03753}
  x_rr: {estimated: -0.001872}
  x_vvvv: {estimated: 0.3242}
  y_v: {estimated: -0.3611}
  y_r: {estimated: 0.07831}
  y_vvv: {estimated: -0.9626}
  y_vvr: {estimated: 0.1647}
  y_vrr: {estimated: -0.5828}
  y_rrr: {estimated: -0.03129}
  n_v: {estimated: -0.08833}
  n_r: {assumed: -0.05}
  n_vvv: {estimated: -0.4509}
  n_vvr: {estimated: -0.58}
  n_vrr: {estimated: -0.03837}
  n_rrr: {estimated: -0.02696}
  cross_flow_drag: {estimated: 0.5814}

propeller:
  drive: outboard
  hand: right
  diameter_m: {assumed: 0.35}
  pitch_m: {assumed: 0.38}
  k0: {estimated: 0.5047}
  k1: {estimated: -0.338}
  k2: {estimated: -0.1353}
  thrust_deduction: {assumed: 0.05}
  wake: {assumed: 0.05}
  wake_gain_port_drift: {assumed: 1}
  wake_gain_starboard_drift: {assumed: 1}
  position_l: {assumed: -0.5}
  walk: {assumed: 0.03}

rudder:
  area_m2: {assumed: 0.014}
  aspect_ratio: {assumed: 1.6}
  height_m: {estimated: 0.1497}
  lift_slope: {estimated: 2.548}
  wake_ratio: {assumed: 1}
  race_gain: {assumed: 0}
  straightening_port_drift: {estimated: 0.3793}
  straightening_starboard_drift: {estimated: 0.3793}
  inflow_position_l: {estimated: -0.9}
  position_l: {assumed: -0.5}
  drag_deduction: {assumed: 0}
  hull_share: {assumed: 0}
  hull_position_l: {estimated: -0.4}
  stock_lever_m: {assumed: 0.009354}
  max_deg: {assumed: 35}
  rate_deg_s: {assumed: 45}

engine:
  max_rpm: {assumed: 2700}
  astern_share: {assumed: 0.55}
  lag_s: {assumed: 0.5}
  shift_s: {assumed: 0.3}
  efficiency: {assumed: 0.7}
  fuel_l_per_kwh: {assumed: 0.25}
  idle_fuel_l_h: {assumed: 1}

thruster:
  force_n: {assumed: 0}
  position_l: {assumed: 0.4}
  lag_s: {assumed: 0.3}
  fade_kn: {assumed: 2.5}

windage:
  front_area_m2: {assumed: 2.6}
  side_area_m2: {assumed: 5.5}
  length_m: {assumed: 6}
  side_centre_m: {assumed: 0.4}
  side_drag: {published: 0.9}  # these four are Blendermann's speed boat
  bow_drag: {published: 0.55}
  stern_drag: {published: 0.6}
  cross_force: {published: 0.6}

waves:
  drift_gain: {assumed: 0.5}
  yaw_gain: {assumed: 0.5}

handling:
  k_per_s: {calibrated: 1.731}
  t_s: {calibrated: 1.666}
  drift_gain: {calibrated: 0.5699}

drawing:
  outline: [[0.5, 0], [0.47, 0.12], [0.41, 0.25], [0.32, 0.37], [0.2, 0.46], [0.05, 0.5],
            [-0.3, 0.5], [-0.48, 0.47], [-0.5, 0.42]]
  hull_colour: "#d8402f"
  deck_colour: "#f7f8f6"
  parts:
    - {shape: planks, ahead: [-0.43, 0.11], across: [-0.37, 0.37], colour: "#c99a5f", rounding: 0.25}
    - {ahead: [0.17, 0.38], across: [-0.3, 0.3], colour: "#e6dcc6", height: 0.03, taper: 0.35, rounding: 0.5}
    - {ahead: [0.18, 0.37], across: [-0.012, 0.012], colour: "#d8402f", rounding: 0}
    - {ahead: [-0.42, -0.31], across: [-0.35, 0.35], colour: "#efe7d4", height: 0.08, rounding: 0.4}
    - {ahead: [-0.43, -0.395], across: [-0.35, 0.35], colour: "#d8402f", height: 0.04, rounding: 0.6}
    - {ahead: [-0.13, -0.035], across: [0.08, 0.31], colour: "#efe7d4", height: 0.1, rounding: 0.5, mirror: true}
    - {ahead: [-0.145, -0.115], across: [0.08, 0.31], colour: "#d8402f", height: 0.06, rounding: 0.7, mirror: true}
    - {ahead: [0.025, 0.11], across: [-0.38, 0.38], colour: "#e3e8eb", height: 0.12, rounding: 0.3}
    - {ahead: [0.08, 0.155], across: [-0.39, 0.39], colour: "#2a5677", height: 0.1, taper: 0.72, rounding: 0.6}
    - {shape: oval, ahead: [0.002, 0.03], across: [0.12, 0.27], colour: "#232b33", height: 0.05}
    - {ahead: [0.42, 0.45], across: [-0.018, 0.018], colour: "#8b98a3", height: 0.02}
    - {ahead: [-0.54, -0.435], across: [-0.1, 0.1], colour: "#232b33", height: 0.2, taper: 0.85, rounding: 0.7}
    - {ahead: [-0.52, -0.46], across: [-0.025, 0.025], colour: "#9aa7b1", rounding: 0.6}
