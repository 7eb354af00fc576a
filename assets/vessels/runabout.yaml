# An invented boat of the kind used for small-vessel licences. No trial stands behind her. She is a
# `planing` boat as estimated from her brochure figures, with a fine screw for quick acceleration.
format: 1
title: Runabout
description: A 6 m planing boat with an outboard, which steers only while it pushes.
type: planing
steering: plain-wheel

length_m: {assumed: 6}
beam_m: {assumed: 2.3}
draught_m: {assumed: 0.35}
power_kw: {assumed: 100}
deadrise_deg: {assumed: 16}
block_coefficient: {estimated: 0.303}
mass_kg: {assumed: 1500}
service_speed_kn: {assumed: 16}
stern_trim_m: {estimated: 0}
centre_of_gravity_m: {estimated: 0}
gyration_radius_l: {estimated: 0.25}
water_density_kg_m3: {estimated: 1025}

hull:
  draught_m: null
  resistance: {estimated: 0.09823}
  astern_drag: {estimated: 3}
  added_surge: {estimated: 0.01161}
  added_sway: {estimated: 0.09703}
  added_yaw: {estimated: 0.006067}
  x_vv: {estimated: -0.03169}
  x_vr: {estimated: 0.05129}
  x_rr: {estimated: -0.002527}
  x_vvvv: {estimated: 0.2341}
  y_v: {estimated: -0.3171}
  y_r: {estimated: 0.06968}
  y_vvv: {estimated: -0.8837}
  y_vvr: {estimated: -0.6885}
  y_vrr: {estimated: -0.5181}
  y_rrr: {estimated: -0.04682}
  n_v: {estimated: -0.09832}
  n_r: {estimated: -0.05943}
  n_vvv: {estimated: -0.3969}
  n_vvr: {estimated: -0.5177}
  n_vrr: {estimated: -0.03038}
  n_rrr: {estimated: -0.02237}
  cross_flow_drag: {estimated: 0.5256}

planing:
  chine_beam_m: {estimated: 1.955}
  gravity_from_transom_m: {estimated: 2.1}
  grip: {estimated: 3}
  yaw_damping: {estimated: 2}

heel:
  metacentric_height_m: {estimated: 0.92}
  lever_m: {estimated: 0.46}

propeller:
  drive: outboard
  hand: right
  freewheels: true
  oblique_flow: true
  diameter_m: {assumed: 0.37}
  pitch_m: {assumed: 0.4}
  k0: {estimated: 0.5025}
  k1: {estimated: -0.338}
  k2: {estimated: -0.1359}
  thrust_deduction: {estimated: 0.05}
  wake: {estimated: 0.05}
  wake_gain_port_drift: {estimated: 1}
  wake_gain_starboard_drift: {estimated: 1}
  position_l: {estimated: -0.5}
  walk: {estimated: 0.03}

rudder:
  area_m2: {estimated: 0.01928}
  aspect_ratio: {estimated: 1.6}
  height_m: {estimated: 0.1756}
  lift_slope: {estimated: 2.548}
  wake_ratio: {estimated: 1}
  race_gain: {estimated: 0}
  straightening_port_drift: {estimated: 0.6}
  straightening_starboard_drift: {estimated: 0.6}
  inflow_position_l: {estimated: -0.9}
  position_l: {estimated: -0.5}
  drag_deduction: {estimated: 0}
  hull_share: {estimated: 0}
  hull_position_l: {estimated: -0.4}
  stock_lever_m: {estimated: 0.01098}
  max_deg: {estimated: 35}
  rate_deg_s: {estimated: 45}

engine:
  max_rpm: {assumed: 2700}
  idle_rpm: {assumed: 360}
  astern_share: {assumed: 0.45}
  lag_s: {estimated: 0.5}
  shift_s: {estimated: 0.2}
  clutch_s: {estimated: 0.15}
  thrust_reserve: {estimated: 0.4}
  efficiency: {assumed: 0.9}
  fuel_l_per_kwh: {estimated: 0.48}
  idle_fuel_l_h: {assumed: 1.3}

thruster:
  force_n: {estimated: 0}
  position_l: {estimated: 0.4}
  lag_s: {estimated: 0.3}
  fade_kn: {estimated: 2.5}

windage:
  front_area_m2: {assumed: 2.6}
  side_area_m2: {assumed: 5.5}
  length_m: {estimated: 6}
  side_centre_m: {assumed: 0.4}
  side_drag: {estimated: 0.9}
  bow_drag: {estimated: 0.55}
  stern_drag: {estimated: 0.6}
  cross_force: {estimated: 0.6}

waves:
  drift_gain: {estimated: 0.5}
  yaw_gain: {estimated: 0.5}

handling:
  k_per_s: {calibrated: 0.5744}
  t_s: {calibrated: 0.3479}
  drift_gain: {calibrated: 0.1207}

drawing:
  outline: [[0.5, 0], [0.47, 0.12], [0.41, 0.25], [0.32, 0.37], [0.2, 0.46], [0.05, 0.5],
            [-0.3, 0.5], [-0.48, 0.47], [-0.5, 0.42]]
  hull_colour: "#d8402f"
  deck_colour: "#f7f8f6"
  outboard_colour: "#232b33"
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
