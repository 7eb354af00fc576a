# An invented ship, made directionally unstable on purpose: n_v, n_r and the flow straightening were
# chosen to give her a spiral loop about 4° wide. No trial stands behind her, and her block
# coefficient is outside the range of the regression that gave the estimated figures.
format: 1
title: Coaster
description: A 70 m loaded cargo ship that will not run straight unless you keep steering her.
steering: ship-gear

length_m: {assumed: 70}
beam_m: {assumed: 12}
draught_m: {assumed: 4.4}
block_coefficient: {assumed: 0.76}
mass_kg: {estimated: 2879184}
service_speed_kn: {assumed: 11}
stern_trim_m: {assumed: 0}
centre_of_gravity_m: {assumed: 0}
gyration_radius_l: {assumed: 0.25}
water_density_kg_m3: {assumed: 1025}

hull:
  resistance: {assumed: 0.025}
  astern_drag: {assumed: 1.3}
  added_surge: {estimated: 0.01303}
  added_sway: {estimated: 0.2334}
  added_yaw: {estimated: 0.01224}
  x_vv: {estimated: -0.03017}
  x_vr: {estimated: -0.06452}
  x_rr: {estimated: -0.003074}
  x_vvvv: {estimated: 0.2297}
  y_v: {estimated: -0.3799}
  y_r: {estimated: 0.07817}
  y_vvv: {estimated: -1.559}
  y_vvr: {estimated: -0.75}
  y_vrr: {estimated: -0.474}
  y_rrr: {estimated: -0.051}
  n_v: {assumed: -0.16}
  n_r: {assumed: -0.034}
  n_vvv: {estimated: -0.1356}
  n_vvr: {estimated: -0.5581}
  n_vrr: {estimated: -0.007}
  n_rrr: {estimated: -0.02343}
  cross_flow_drag: {estimated: 0.7502}

heel:
  metacentric_height_m: {assumed: 0.8}
  lever_m: {assumed: 2}

propeller:
  drive: shaft
  hand: right
  diameter_m: {assumed: 2.8}
  pitch_m: {assumed: 3.024}
  k0: {estimated: 0.502}
  k1: {estimated: -0.338}
  k2: {estimated: -0.136}
  thrust_deduction: {estimated: 0.2}
  wake: {estimated: 0.33}
  wake_gain_port_drift: {assumed: 1}
  wake_gain_starboard_drift: {assumed: 1}
  position_l: {assumed: -0.48}
  walk: {assumed: 0.1}

rudder:
  area_m2: {assumed: 6.5}
  aspect_ratio: {assumed: 1.6}
  height_m: {estimated: 3.225}
  lift_slope: {estimated: 2.548}
  wake_ratio: {estimated: 1.041}
  race_gain: {estimated: 0.5285}
  straightening_port_drift: {assumed: 0.25}
  straightening_starboard_drift: {assumed: 0.25}
  inflow_position_l: {estimated: -0.9}
  position_l: {assumed: -0.5}
  drag_deduction: {estimated: 0.39}
  hull_share: {estimated: 0.469}
  hull_position_l: {estimated: -0.4}
  stock_lever_m: {assumed: 0.2016}
  max_deg: {assumed: 35}
  rate_deg_s: {assumed: 3}

engine:
  max_rpm: {assumed: 195}
  astern_share: {assumed: 0.7}
  lag_s: {assumed: 4}
  shift_s: {assumed: 4}
  efficiency: {assumed: 0.7}
  fuel_l_per_kwh: {assumed: 0.25}
  idle_fuel_l_h: {assumed: 60.72}

thruster:
  force_n: {assumed: 30000}
  position_l: {assumed: 0.42}
  lag_s: {assumed: 1.4}
  fade_kn: {assumed: 2.5}

windage:
  front_area_m2: {assumed: 115}
  side_area_m2: {assumed: 310}
  length_m: {assumed: 74}
  side_centre_m: {assumed: -5}
  side_drag: {published: 0.85}  # these four are Blendermann's loaded cargo ship
  bow_drag: {published: 0.65}
  stern_drag: {published: 0.55}
  cross_force: {published: 0.4}

waves:
  drift_gain: {assumed: 0.5}
  yaw_gain: {assumed: 0.5}

handling:
  k_per_s: {calibrated: 0.2844}
  t_s: {calibrated: 54.76}
  drift_gain: {calibrated: 1.486}

drawing:
  outline: [[0.52, 0], [0.5, 0.16], [0.46, 0.31], [0.4, 0.43], [0.32, 0.5], [-0.4, 0.5],
            [-0.48, 0.45], [-0.52, 0.33]]
  hull_colour: "#e9e4d4"
  deck_colour: "#9a4a3a"
  parts:
    - {ahead: [0.385, 0.49], across: [-0.38, 0.38], colour: "#4f8f78", height: 0.06, taper: 0.35, rounding: 0.3}
    - {ahead: [0.415, 0.44], across: [0.06, 0.2], colour: "#39444d", height: 0.05, mirror: true}
    - {shape: oval, ahead: [0.392, 0.404], across: [-0.035, 0.035], colour: "#f4f6f7", height: 0.35}
    - {ahead: [-0.26, 0.035], across: [-0.39, 0.39], colour: "#33444f", height: 0.1, rounding: 0.04, repeat: 2, every: 0.32}
    - {ahead: [-0.254, -0.209], across: [-0.365, 0.365], colour: "#7fa3b5", rounding: 0.05, repeat: 6, every: 0.0476}
    - {ahead: [0.066, 0.111], across: [-0.365, 0.365], colour: "#7fa3b5", rounding: 0.05, repeat: 6, every: 0.0476}
    - {ahead: [0.039, 0.056], across: [-0.46, 0.46], colour: "#f2b632", height: 0.18, rounding: 0.2}
    - {ahead: [-0.46, -0.29], across: [-0.39, 0.39], colour: "#eef2f4", height: 0.25, rounding: 0.15}
    - {ahead: [-0.335, -0.305], across: [-0.52, 0.52], colour: "#f8fafb", height: 0.15, rounding: 0.2}
    - {ahead: [-0.365, -0.293], across: [-0.29, 0.29], colour: "#17324d", height: 0.14, taper: 0.9, rounding: 0.25}
    - {ahead: [-0.37, -0.303], across: [-0.265, 0.265], colour: "#ffffff", height: 0.03, taper: 0.92, rounding: 0.2}
    - {ahead: [-0.345, -0.339], across: [-0.16, 0.16], colour: "#8b98a3", height: 0.2}
    - {ahead: [-0.44, -0.39], across: [-0.11, 0.11], colour: "#f2b632", height: 0.25, rounding: 0.6}
    - {shape: oval, ahead: [-0.43, -0.402], across: [-0.06, 0.06], colour: "#232b33"}
    - {ahead: [-0.46, -0.385], across: [0.22, 0.36], colour: "#f0663a", height: 0.08, taper: 0.7, rounding: 1}
    - {shape: oval, ahead: [-0.5, -0.484], across: [0.14, 0.23], colour: "#39444d", height: 0.04, mirror: true}
