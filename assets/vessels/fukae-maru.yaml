# The training ship of Hirota's "Performance Index for Course-Keeping", which gives the published
# figures. The calibrated ones are a least-squares fit to her full-scale 20/20 and 20/0 zig-zags and
# steady turns. Her drawing is an impression, not a plan.
format: 1
title: Fukae Maru
description: A 37 m training ship, steady on her course and checked against her own sea trials.
steering: ship-gear

length_m: {published: 37}
beam_m: {published: 7.8}
draught_m: {published: 2.75}
block_coefficient: {published: 0.555}
mass_kg: {published: 420000}
service_speed_kn: {published: 9.8}
stern_trim_m: {published: 0.9}
centre_of_gravity_m: {assumed: 0}
gyration_radius_l: {assumed: 0.25}
water_density_kg_m3: {assumed: 1025}

hull:
  resistance: {assumed: 0.025}
  astern_drag: {assumed: 1.3}
  added_surge: {estimated: 0.0117}
  added_sway: {estimated: 0.2394}
  added_yaw: {calibrated: 0.02237}
  x_vv: {estimated: -0.04545}
  x_vr: {estimated: -0.09592}
  x_rr: {calibrated: -0.04983}
  x_vvvv: {estimated: 0.3184}
  y_v: {calibrated: -0.6334}
  y_r: {estimated: 0.0816}
  y_vvv: {estimated: -1.358}
  y_vvr: {estimated: -0.178}
  y_vrr: {estimated: -0.6588}
  y_rrr: {estimated: -0.02842}
  n_v: {calibrated: -0.0437}
  n_r: {calibrated: -0.0403}
  n_vvv: {estimated: -0.2771}
  n_vvr: {calibrated: -1.196}
  n_vrr: {estimated: -0.06032}
  n_rrr: {calibrated: -0.08054}
  cross_flow_drag: {estimated: 0.7403}

heel:
  metacentric_height_m: {assumed: 0.9}
  lever_m: {assumed: 1.7}

propeller:
  drive: shaft
  hand: right
  diameter_m: {assumed: 1.9}
  pitch_m: {assumed: 2.052}
  k0: {estimated: 0.502}
  k1: {estimated: -0.338}
  k2: {estimated: -0.136}
  thrust_deduction: {estimated: 0.2}
  wake: {estimated: 0.2275}
  wake_gain_port_drift: {assumed: 1}
  wake_gain_starboard_drift: {assumed: 1}
  position_l: {assumed: -0.48}
  walk: {assumed: 0.1}

rudder:
  area_m2: {published: 2.842}
  aspect_ratio: {published: 1.507}
  height_m: {estimated: 2.07}
  lift_slope: {estimated: 2.459}
  wake_ratio: {calibrated: 0.9622}
  race_gain: {estimated: 0.644}
  straightening_port_drift: {estimated: 0.381}
  straightening_starboard_drift: {estimated: 0.381}
  inflow_position_l: {estimated: -0.9}
  position_l: {assumed: -0.5}
  drag_deduction: {estimated: 0.2853}
  hull_share: {estimated: 0.4212}
  hull_position_l: {estimated: -0.4}
  stock_lever_m: {assumed: 0.1373}
  max_deg: {assumed: 35}
  rate_deg_s: {calibrated: 3.5}

engine:
  max_rpm: {assumed: 270}
  astern_share: {assumed: 0.7}
  lag_s: {assumed: 2.5}
  shift_s: {assumed: 2.5}
  efficiency: {assumed: 0.7}
  fuel_l_per_kwh: {assumed: 0.25}
  idle_fuel_l_h: {assumed: 17.66}

thruster:
  force_n: {assumed: 10000}
  position_l: {assumed: 0.38}
  lag_s: {assumed: 0.74}
  fade_kn: {assumed: 2.5}

windage:
  front_area_m2: {assumed: 52}
  side_area_m2: {assumed: 175}
  length_m: {assumed: 41}
  side_centre_m: {assumed: 1}
  side_drag: {published: 0.85}  # these four are Blendermann's research vessel
  bow_drag: {published: 0.55}
  stern_drag: {published: 0.65}
  cross_force: {published: 0.6}

waves:
  drift_gain: {assumed: 0.5}
  yaw_gain: {assumed: 0.5}

handling:
  k_per_s: {published: 0.11}
  t_s: {published: 5.5}
  drift_gain: {published: 0.34}

drawing:
  outline: [[0.53, 0], [0.49, 0.13], [0.42, 0.28], [0.32, 0.41], [0.2, 0.48], [0.08, 0.5],
            [-0.3, 0.5], [-0.43, 0.45], [-0.5, 0.34], [-0.53, 0.17]]
  hull_colour: "#f6f8f9"
  deck_colour: "#c7a26c"
  planked: true
  parts:
    - {ahead: [0.33, 0.485], across: [-0.33, 0.33], colour: "#4f8f78", height: 0.04, taper: 0.2, rounding: 0.2}
    - {ahead: [0.375, 0.4], across: [-0.14, 0.14], colour: "#39444d", height: 0.06, rounding: 0.5}
    - {ahead: [0.245, 0.295], across: [-0.13, 0.13], colour: "#e9eef1", height: 0.06}
    - {ahead: [-0.31, 0.2], across: [-0.35, 0.35], colour: "#f4f6f7", height: 0.2, rounding: 0.25}
    - {ahead: [-0.295, 0.06], across: [-0.31, 0.31], colour: "#6fa590", rounding: 0.15}
    - {ahead: [0.085, 0.125], across: [-0.5, 0.5], colour: "#eef2f4", height: 0.14, rounding: 0.3}
    - {ahead: [0.06, 0.185], across: [-0.3, 0.3], colour: "#17324d", height: 0.16, taper: 0.88, rounding: 0.35}
    - {ahead: [0.05, 0.168], across: [-0.275, 0.275], colour: "#ffffff", height: 0.04, taper: 0.92, rounding: 0.3}
    - {shape: oval, ahead: [0.11, 0.14], across: [-0.07, 0.07], colour: "#cfd8de", height: 0.1}
    - {ahead: [0.073, 0.081], across: [-0.2, 0.2], colour: "#d9a441", height: 0.25}
    - {shape: oval, ahead: [-0.115, -0.01], across: [-0.14, 0.14], colour: "#e3b657", height: 0.25}
    - {shape: oval, ahead: [-0.095, -0.035], across: [-0.08, 0.08], colour: "#232b33"}
    - {ahead: [-0.235, -0.1], across: [0.25, 0.43], colour: "#f0663a", height: 0.1, taper: 0.7, rounding: 1, mirror: true}
    - {ahead: [-0.27, -0.245], across: [-0.1, 0.1], colour: "#dfe6ea", height: 0.05, repeat: 3, every: 0.04}
    - {ahead: [-0.42, -0.36], across: [-0.14, 0.14], colour: "#e9eef1", height: 0.06}
    - {shape: oval, ahead: [-0.485, -0.463], across: [0.12, 0.22], colour: "#39444d", height: 0.05, mirror: true}
