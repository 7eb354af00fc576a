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
  astern_gain: {estimated: 1.2}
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
  outline: [[0.5, 0], [0.475, 0.12], [0.42, 0.25], [0.33, 0.37], [0.21, 0.46], [0.05, 0.5],
            [-0.3, 0.5], [-0.48, 0.47], [-0.5, 0.41]]
  hull_colour: "#f6f8f9"
  deck_colour: "#b4c3cd"
  parts:
    # The bathing platform, the cockpit and its bench
    - {shape: planks, ahead: [-0.49, -0.425], across: [-0.41, 0.41], colour: "#c99a5f", rounding: 0.4}
    - {shape: planks, ahead: [-0.405, -0.2], across: [-0.37, 0.37], colour: "#c99a5f", rounding: 0.2}
    - {ahead: [-0.405, -0.355], across: [-0.36, 0.17], colour: "#efe7d4", height: 0.05, rounding: 0.5}
    - {ahead: [-0.41, -0.392], across: [-0.36, 0.17], colour: "#2f6fa8", height: 0.02, rounding: 0.7}
    # The foredeck, with its sun bed, hatch and anchor
    - {ahead: [0.15, 0.39], across: [-0.32, 0.32], colour: "#ffffff", height: 0.05, taper: 0.4, rounding: 0.55}
    - {ahead: [0.225, 0.325], across: [0.008, 0.17], colour: "#e6dcc6", height: 0.02, taper: 0.85, rounding: 0.35, mirror: true}
    - {ahead: [0.225, 0.247], across: [0.015, 0.163], colour: "#2f6fa8", rounding: 0.7, mirror: true}
    - {shape: oval, ahead: [0.338, 0.374], across: [-0.055, 0.055], colour: "#31516e"}
    - {ahead: [0.425, 0.505], across: [-0.016, 0.016], colour: "#8b98a3", height: 0.02, rounding: 0.8}
    # The saloon, and the flybridge on it
    - {ahead: [-0.24, 0.21], across: [-0.38, 0.38], colour: "#f8fafb", height: 0.08, taper: 0.86, rounding: 0.5}
    - {ahead: [-0.22, 0.195], across: [-0.355, 0.355], colour: "#17324d", height: 0.14, taper: 0.85, rounding: 0.55}
    - {ahead: [0.1, 0.193], across: [0.095, 0.11], colour: "#c9d3da", rounding: 0, mirror: true}
    - {ahead: [-0.31, 0.115], across: [-0.325, 0.325], colour: "#ffffff", height: 0.12, taper: 0.88, rounding: 0.45}
    - {ahead: [0.02, 0.095], across: [-0.265, 0.265], colour: "#5c93b8", height: 0.03, taper: 0.9, rounding: 0.9}
    - {shape: planks, ahead: [-0.285, 0.06], across: [-0.275, 0.275], colour: "#d3a970", taper: 0.92, rounding: 0.3}
    - {ahead: [0.025, 0.068], across: [-0.25, 0.25], colour: "#e3e8eb", height: 0.04, rounding: 0.6}
    - {ahead: [0.037, 0.058], across: [0.05, 0.21], colour: "#232b33", rounding: 0.4}
    - {shape: oval, ahead: [0.008, 0.024], across: [0.075, 0.185], colour: "#232b33", height: 0.03}
    - {ahead: [-0.055, -0.005], across: [0.05, 0.21], colour: "#efe7d4", height: 0.06, rounding: 0.5, mirror: true}
    - {ahead: [-0.064, -0.046], across: [0.05, 0.21], colour: "#2f6fa8", height: 0.02, rounding: 0.7, mirror: true}
    - {ahead: [-0.2, -0.09], across: [-0.26, -0.14], colour: "#efe7d4", height: 0.05, rounding: 0.5}
    - {ahead: [-0.175, -0.11], across: [-0.1, 0.05], colour: "#8a5a2e", height: 0.06, rounding: 0.5}
    # The radar arch
    - {ahead: [-0.262, -0.215], across: [-0.34, 0.34], colour: "#f8fafb", height: 0.16, taper: 1.03, rounding: 0.5}
    - {shape: oval, ahead: [-0.263, -0.214], across: [-0.074, 0.074], colour: "#cdd6dd", height: 0.05}
