# Made by `helmsway calibrate` from kvlcc2, and 6 logs: turn35_port.csv, turn35_stbd.csv,
# zz10_port.csv, zz10_stbd.csv, zz20_port.csv and zz20_stbd.csv. It changed
# rudder.straightening_port_drift, rudder.straightening_starboard_drift, hull.n_v, hull.n_vvv,
# hull.y_r and hull.x_vr, and measured `handling` afresh.
format: 1
title: KVLCC2, fitted
description: A 320 m loaded tanker, the benchmark of ship manoeuvring. Think minutes ahead.
length_m: {published: 320}
beam_m: {published: 58}
draught_m: {published: 20.8}
block_coefficient: {published: 0.8097}
mass_kg: {published: 320415000}
service_speed_kn: {published: 15.5}
stern_trim_m: {assumed: 0}
centre_of_gravity_m: {published: 11.2}
gyration_radius_l: {published: 0.25}
water_density_kg_m3: {assumed: 1025}
steering: ship-gear
hull:
  resistance: {estimated: 0.0175}
  astern_drag: {assumed: 1.3}
  added_surge: {published: 0.022}
  added_sway: {published: 0.223}
  added_yaw: {published: 0.011}
  x_vv: {published: -0.04}
  x_vr: {calibrated: 0.02099}
  x_rr: {published: 0.011}
  x_vvvv: {published: 0.771}
  y_v: {published: -0.315}
  y_r: {calibrated: 0.04114}
  y_vvv: {published: -1.607}
  y_vvr: {published: 0.379}
  y_vrr: {published: -0.391}
  y_rrr: {published: 0.008}
  n_v: {calibrated: -0.1632}
  n_r: {published: -0.049}
  n_vvv: {calibrated: 0.08559}
  n_vvr: {published: -0.294}
  n_vrr: {published: 0.055}
  n_rrr: {published: -0.013}
  cross_flow_drag: {estimated: 0.7447}
propeller:
  drive: shaft
  hand: right
  diameter_m: {published: 9.86}
  pitch_m: {assumed: 7.1}
  k0: {published: 0.2931}
  k1: {published: -0.2753}
  k2: {published: -0.1385}
  thrust_deduction: {published: 0.22}
  wake: {published: 0.4}
  wake_gain_port_drift: {published: 1.6}
  wake_gain_starboard_drift: {published: 1.1}
  position_l: {published: -0.48}
  walk: {assumed: 0.1}
rudder:
  area_m2: {published: 112.5}
  aspect_ratio: {estimated: 1.827}
  height_m: {published: 15.8}
  lift_slope: {published: 2.747}
  wake_ratio: {published: 1.09}
  race_gain: {published: 0.5}
  straightening_port_drift: {calibrated: 0.8929}
  straightening_starboard_drift: {calibrated: 0.6832}
  inflow_position_l: {published: -0.71}
  position_l: {published: -0.5}
  drag_deduction: {published: 0.387}
  hull_share: {published: 0.312}
  hull_position_l: {published: -0.464}
  stock_lever_m: {assumed: 0.712}
  max_deg: {assumed: 35}
  rate_deg_s: {published: 2.32}
engine:
  max_rpm: {assumed: 102}
  astern_share: {assumed: 0.6}
  lag_s: {assumed: 20}
  shift_s: {assumed: 60}
  efficiency: {assumed: 0.7}
  fuel_l_per_kwh: {assumed: 0.18}
  idle_fuel_l_h: {assumed: 300}
thruster:
  force_n: {assumed: 0}
  position_l: {assumed: 0.4}
  lag_s: {assumed: 6}
  fade_kn: {assumed: 2.5}
windage:
  front_area_m2: {assumed: 1200}
  side_area_m2: {assumed: 3600}
  length_m: {assumed: 325}
  side_centre_m: {assumed: 0}
  side_drag: {published: 0.7}
  bow_drag: {published: 0.9}
  stern_drag: {published: 0.55}
  cross_force: {published: 0.4}
waves:
  drift_gain: {assumed: 0.5}
  yaw_gain: {assumed: 0.5}
handling:
  k_per_s: {calibrated: 0.0518}
  t_s: {calibrated: 182.0}
  drift_gain: {calibrated: 1.189}
drawing:
  outline: [[0.51, 0.0], [0.503, 0.14], [0.483, 0.28], [0.45, 0.39], [0.4, 0.47], [0.34, 0.5], [-0.33, 0.5], [-0.42,
      0.45], [-0.48, 0.35], [-0.51, 0.25]]
  hull_colour: '#20272e'
  deck_colour: '#a3493a'
  parts:
  - {ahead: [-0.3, -0.298], across: [-0.46, 0.46], colour: '#843a2f', rounding: 0.0, repeat: 11, every: 0.068}
  - {ahead: [-0.31, 0.43], across: [0.085, 0.105], colour: '#d9c66a', rounding: 0.0}
  - {ahead: [-0.32, 0.41], across: [-0.05, 0.05], colour: '#77848c', rounding: 0.1, height: 0.03}
  - {ahead: [-0.32, 0.4], across: [0.012, 0.028], colour: '#cfd8de', rounding: 0.0, mirror: true}
  - {ahead: [-0.012, -0.008], across: [-0.45, 0.45], colour: '#cfd8de', height: 0.03, repeat: 4, every: 0.01}
  - {ahead: [0.035, 0.095], across: [0.2, 0.225], colour: '#f2b632', height: 0.14, mirror: true}
  - {shape: oval, ahead: [-0.272, -0.26], across: [0.28, 0.346], colour: '#c9ced1', height: 0.02, repeat: 10, every: 0.068,
    mirror: true}
  - {shape: oval, ahead: [0.16, 0.225], across: [-0.46, -0.1], colour: '#f2d04a'}
  - {shape: oval, ahead: [0.164, 0.221], across: [-0.438, -0.122], colour: '#3f7562'}
  - {ahead: [0.182, 0.203], across: [-0.325, -0.308], colour: '#ffffff', rounding: 0.0}
  - {ahead: [0.182, 0.203], across: [-0.252, -0.235], colour: '#ffffff', rounding: 0.0}
  - {ahead: [0.191, 0.194], across: [-0.32, -0.24], colour: '#ffffff', rounding: 0.0}
  - {ahead: [0.44, 0.458], across: [0.1, 0.2], colour: '#39444d', height: 0.04, mirror: true}
  - {shape: oval, ahead: [0.474, 0.482], across: [-0.022, 0.022], colour: '#f4f6f7', height: 0.25}
  - {ahead: [-0.4, -0.33], across: [-0.3, 0.3], colour: '#eef2f4', rounding: 0.1, height: 0.3}
  - {ahead: [-0.355, -0.341], across: [-0.51, 0.51], colour: '#f8fafb', rounding: 0.2, height: 0.15}
  - {ahead: [-0.372, -0.333], across: [-0.17, 0.17], colour: '#17324d', rounding: 0.2, height: 0.08}
  - {ahead: [-0.375, -0.338], across: [-0.158, 0.158], colour: '#ffffff', height: 0.02}
  - {ahead: [-0.405, -0.37], across: [0.33, 0.39], colour: '#f0663a', rounding: 1.0, height: 0.06, mirror: true}
  - {ahead: [-0.46, -0.412], across: [-0.18, 0.18], colour: '#dfe6ea', rounding: 0.1, height: 0.16}
  - {ahead: [-0.454, -0.42], across: [-0.075, 0.075], colour: '#1f4e79', rounding: 0.5, height: 0.25}
  - {shape: oval, ahead: [-0.446, -0.43], across: [-0.04, 0.04], colour: '#14191e'}
  - {ahead: [-0.492, -0.478], across: [0.08, 0.18], colour: '#39444d', height: 0.03, mirror: true}
