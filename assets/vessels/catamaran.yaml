# An invented cruising catamaran, under engines. No trial stands behind her. She is a `catamaran` as
# estimated from her brochure figures.
format: 1
title: Catamaran
description: A 12 m catamaran on two saildrives. She turns on the spot, and catches the wind.
type: catamaran
steering: plain-wheel

length_m: {assumed: 12}
beam_m: {assumed: 6.8}
draught_m: {assumed: 1.3}
power_kw: {assumed: 60}
screws: {estimated: 2}
block_coefficient: {estimated: 0.2206}
mass_kg: {assumed: 11000}
service_speed_kn: {assumed: 7}
stern_trim_m: {estimated: 0}
centre_of_gravity_m: {estimated: 0}
gyration_radius_l: {estimated: 0.25}
water_density_kg_m3: {estimated: 1025}

hull:
  draught_m: {estimated: 0.5962}
  resistance: {estimated: 0.02756}
  astern_drag: {estimated: 4}
  wave_resistance: {estimated: 0.05243}
  added_surge: {estimated: 0.01125}
  added_sway: {estimated: 0.3151}
  added_yaw: {estimated: 0.01969}
  x_vv: {estimated: -0.1946}
  x_vr: {estimated: -0.2442}
  x_rr: {estimated: 0.004837}
  x_vvvv: {estimated: 1.229}
  y_v: {estimated: -0.4385}
  y_r: {estimated: 0.0675}
  y_vvv: {estimated: -3.528}
  y_vvr: {estimated: -1.35}
  y_vrr: {estimated: -2.07}
  y_rrr: {estimated: -0.0918}
  n_v: {estimated: -0.1789}
  n_r: {estimated: -0.08694}
  n_vvv: {estimated: -0.567}
  n_vvr: {estimated: -1.194}
  n_vrr: {estimated: -0.3636}
  n_rrr: {estimated: -0.07268}
  cross_flow_drag: {estimated: 0.7711}

keel:
  area_m2: {estimated: 3.168}
  aspect_ratio: {estimated: 0.3127}
  position_l: {estimated: -0.03}

heel:
  metacentric_height_m: {estimated: 13.6}
  lever_m: {estimated: 1.36}

propeller:
  drive: saildrive
  hand: right
  offset_m: {estimated: 2.65}
  freewheels: true
  diameter_m: {estimated: 0.4716}
  pitch_m: {estimated: 0.3696}
  k0: {estimated: 0.3643}
  k1: {estimated: -0.338}
  k2: {estimated: -0.1874}
  astern_gain: {estimated: 1.2}
  thrust_deduction: {estimated: 0.1}
  wake: {estimated: 0.08}
  wake_gain_port_drift: {estimated: 1}
  wake_gain_starboard_drift: {estimated: 1}
  position_l: {estimated: -0.2}
  walk: {estimated: 0.03}

rudder:
  area_m2: {estimated: 0.4608}
  aspect_ratio: {estimated: 1.6}
  height_m: {estimated: 0.8587}
  lift_slope: {estimated: 2.548}
  wake_ratio: {estimated: 1}
  race_gain: {estimated: 0.45}
  race_lag_s: {estimated: 0.8}
  straightening_port_drift: {estimated: 0.6}
  straightening_starboard_drift: {estimated: 0.6}
  inflow_position_l: {estimated: -0.6}
  position_l: {estimated: -0.45}
  drag_deduction: {estimated: 0.1}
  hull_share: {estimated: 0.1}
  hull_position_l: {estimated: -0.4}
  stock_lever_m: {estimated: 0.05367}
  max_deg: {estimated: 35}
  rate_deg_s: {estimated: 30}

engine:
  max_rpm: {estimated: 1235}
  idle_rpm: {estimated: 289.9}
  astern_share: {estimated: 1}
  lag_s: {estimated: 0.6}
  shift_s: {estimated: 0.3429}
  clutch_s: {estimated: 0.15}
  thrust_reserve: {estimated: 0.3}
  efficiency: {estimated: 0.9}
  fuel_l_per_kwh: {estimated: 0.27}
  idle_fuel_l_h: {estimated: 0.3025}

thruster:
  force_n: {estimated: 0}
  position_l: {estimated: 0.4}
  lag_s: {estimated: 0.3}
  fade_kn: {estimated: 2.5}

windage:
  front_area_m2: {estimated: 17.57}
  side_area_m2: {estimated: 28.8}
  length_m: {estimated: 12}
  side_centre_m: {estimated: 0}
  side_drag: {estimated: 0.9}
  bow_drag: {estimated: 0.55}
  stern_drag: {estimated: 0.6}
  cross_force: {estimated: 0.6}

waves:
  drift_gain: {estimated: 0.5}
  yaw_gain: {estimated: 0.5}

handling:
  k_per_s: {calibrated: 0.3605}
  t_s: {calibrated: 0.9237}
  drift_gain: {calibrated: 0.2783}

drawing:
  outline: [[0.5, 0], [0.5, 0.39], [0.44, 0.44], [0.32, 0.48], [0.15, 0.5], [-0.35, 0.5],
            [-0.49, 0.48], [-0.5, 0.46]]
  twin_hull: [[0.5, 0.39], [0.44, 0.44], [0.32, 0.48], [0.15, 0.5], [-0.35, 0.5], [-0.49, 0.48],
              [-0.5, 0.46], [-0.5, 0.32], [-0.49, 0.3], [-0.35, 0.27], [0.15, 0.27], [0.32, 0.295],
              [0.44, 0.34]]
  hull_colour: "#f6f8f9"
  deck_colour: "#dde3e6"
  mast: {ahead: 0.13, height_l: 1.5}
  parts:
    # The trampoline, between the bridge deck and the forward beam
    - {shape: net, ahead: [0.19, 0.43], across: [-0.28, 0.28], colour: "#dfe7ea", taper: 1.2, rounding: 0}
    - {ahead: [0.19, 0.475], across: [-0.014, 0.014], colour: "#f6f8f9", rounding: 0.5}
    - {ahead: [0.425, 0.442], across: [-0.36, 0.36], colour: "#9aa7b1", height: 0.015, rounding: 0.6}
    # Steps and hatches on each hull
    - {shape: planks, ahead: [-0.488, -0.455], across: [0.325, 0.455], colour: "#c99a5f", repeat: 3, every: 0.04, mirror: true}
    - {ahead: [0.2, 0.24], across: [0.352, 0.422], colour: "#31516e", rounding: 0.35, repeat: 2, every: 0.1, mirror: true}
    - {ahead: [-0.2, -0.168], across: [0.385, 0.44], colour: "#31516e", rounding: 0.35, repeat: 2, every: 0.2, mirror: true}
    # The bridge deck and the cockpit, and the dinghy behind them
    - {ahead: [-0.375, 0.215], across: [-0.33, 0.33], colour: "#f6f8f9", rounding: 0.15}
    - {shape: planks, ahead: [-0.36, -0.15], across: [-0.29, 0.29], colour: "#c99a5f", rounding: 0.2}
    - {ahead: [-0.362, -0.318], across: [-0.2, 0.2], colour: "#e8a33d", height: 0.03, rounding: 0.5}
    - {ahead: [-0.475, -0.39], across: [-0.19, 0.19], colour: "#aab4bc", rounding: 0.95}
    - {ahead: [-0.452, -0.413], across: [-0.15, 0.14], colour: "#5d6a75", rounding: 0.7}
    - {shape: line, ahead: [-0.37, -0.44], across: [0.11, 0.11], colour: "#f6f8f9", mirror: true}
    # The saloon, and on its roof the solar panels and the helm
    - {ahead: [-0.17, 0.185], across: [-0.335, 0.335], colour: "#17324d", height: 0.1, taper: 0.84, rounding: 0.62}
    - {ahead: [0.12, 0.184], across: [0.075, 0.085], colour: "#c9d3da", rounding: 0, mirror: true}
    - {ahead: [-0.28, 0.14], across: [-0.31, 0.31], colour: "#ffffff", height: 0.04, taper: 0.84, rounding: 0.45}
    - {ahead: [-0.255, -0.205], across: [0.05, 0.23], colour: "#27477a", rounding: 0.1, mirror: true}
    - {ahead: [-0.195, -0.145], across: [-0.23, -0.05], colour: "#27477a", rounding: 0.1, repeat: 2, every: 0.06}
    - {shape: planks, ahead: [-0.18, -0.065], across: [0.1, 0.26], colour: "#c99a5f", rounding: 0.35}
    - {ahead: [-0.178, -0.14], across: [0.11, 0.25], colour: "#e8a33d", height: 0.03, rounding: 0.5}
    - {shape: oval, ahead: [-0.098, -0.082], across: [0.125, 0.235], colour: "#232b33", height: 0.03}
    - {ahead: [0.02, 0.055], across: [0.09, 0.155], colour: "#31516e", rounding: 0.35, mirror: true}
    # The boom, with the mainsail in its cover
    - {ahead: [-0.3, 0.12], across: [-0.018, 0.018], colour: "#d98a1f", height: 0.1, taper: 1.7, rounding: 0.9}
    - {shape: line, ahead: [-0.315, 0.12], across: [0, 0], colour: "#fbf1dc"}
