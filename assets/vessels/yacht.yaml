# An invented school yacht, under engine. No trial stands behind her. She is a `keel-yacht` as
# estimated from her brochure figures, with a shaft in place of a saildrive, so her stern walks.
format: 1
title: Yacht
description: An 11 m fin-keel yacht under engine. She carries her way, and steers in neutral.
type: keel-yacht
steering: plain-wheel

length_m: {assumed: 11}
beam_m: {assumed: 3.7}
draught_m: {assumed: 1.9}
power_kw: {assumed: 22}
block_coefficient: {estimated: 0.38}
mass_kg: {assumed: 6500}
service_speed_kn: {assumed: 6}
stern_trim_m: {estimated: 0}
centre_of_gravity_m: {estimated: 0}
gyration_radius_l: {estimated: 0.25}
water_density_kg_m3: {estimated: 1025}

hull:
  draught_m: {estimated: 0.41}
  resistance: {estimated: 0.02376}
  astern_drag: {estimated: 2}
  wave_resistance: {estimated: 0.07279}
  added_surge: {estimated: 0.01278}
  added_sway: {estimated: 0.1138}
  added_yaw: {estimated: 0.007111}
  x_vv: {estimated: -0.03301}
  x_vr: {estimated: 0.05035}
  x_rr: {estimated: -0.002865}
  x_vvvv: {estimated: 0.2462}
  y_v: {estimated: -0.296}
  y_r: {estimated: 0.07669}
  y_vvv: {estimated: -1.03}
  y_vvr: {estimated: -0.75}
  y_vrr: {estimated: -0.5892}
  y_rrr: {estimated: -0.051}
  n_v: {estimated: -0.07455}
  n_r: {estimated: -0.05311}
  n_vvv: {estimated: -0.3978}
  n_vvr: {estimated: -0.5619}
  n_vrr: {estimated: -0.04024}
  n_rrr: {estimated: -0.02405}
  cross_flow_drag: {estimated: 0.56}

keel:
  area_m2: {estimated: 1.997}
  aspect_ratio: {estimated: 1.112}
  position_l: {estimated: 0.03}

heel:
  metacentric_height_m: {estimated: 1.295}
  lever_m: {estimated: 0.555}

propeller:
  drive: shaft
  hand: right
  freewheels: true
  diameter_m: {estimated: 0.4297}
  pitch_m: {estimated: 0.3173}
  k0: {estimated: 0.3432}
  k1: {estimated: -0.338}
  k2: {estimated: -0.1989}
  thrust_deduction: {estimated: 0.1}
  wake: {estimated: 0.08}
  wake_gain_port_drift: {estimated: 1}
  wake_gain_starboard_drift: {estimated: 1}
  position_l: {assumed: -0.32}
  walk: {assumed: 0.3}

rudder:
  area_m2: {estimated: 0.7018}
  aspect_ratio: {estimated: 2.5}
  height_m: {estimated: 1.325}
  lift_slope: {estimated: 3.226}
  wake_ratio: {estimated: 1}
  race_gain: {estimated: 0.6}
  race_lag_s: {assumed: 0.3}
  straightening_port_drift: {estimated: 0.6}
  straightening_starboard_drift: {estimated: 0.6}
  inflow_position_l: {estimated: -0.6}
  position_l: {estimated: -0.45}
  drag_deduction: {estimated: 0.1}
  hull_share: {estimated: 0.1}
  hull_position_l: {estimated: -0.4}
  stock_lever_m: {estimated: 0.05298}
  max_deg: {estimated: 35}
  rate_deg_s: {estimated: 30}

engine:
  max_rpm: {estimated: 1306}
  idle_rpm: {estimated: 315}
  astern_share: {estimated: 0.6}
  lag_s: {estimated: 0.55}
  shift_s: {estimated: 0.3143}
  clutch_s: {estimated: 0.15}
  thrust_reserve: {estimated: 0.3}
  efficiency: {estimated: 0.9}
  fuel_l_per_kwh: {estimated: 0.27}
  idle_fuel_l_h: {estimated: 0.2485}

thruster:
  force_n: {estimated: 0}
  position_l: {estimated: 0.4}
  lag_s: {estimated: 0.3}
  fade_kn: {estimated: 2.5}

windage:
  front_area_m2: {estimated: 9.79}
  side_area_m2: {estimated: 16.94}
  length_m: {estimated: 11}
  side_centre_m: {estimated: 0.88}
  side_drag: {estimated: 0.9}
  bow_drag: {estimated: 0.55}
  stern_drag: {estimated: 0.6}
  cross_force: {estimated: 0.6}

waves:
  drift_gain: {estimated: 0.5}
  yaw_gain: {estimated: 0.5}

handling:
  k_per_s: {calibrated: 0.4691}
  t_s: {calibrated: 0.5589}
  drift_gain: {calibrated: 0.2975}

drawing:
  outline: [[0.5, 0], [0.45, 0.1], [0.37, 0.22], [0.26, 0.34], [0.13, 0.44], [-0.02, 0.49],
            [-0.15, 0.5], [-0.33, 0.47], [-0.49, 0.4], [-0.5, 0.34]]
  hull_colour: "#f6f8f9"
  deck_colour: "#cfa670"
  planked: true
  mast: {ahead: 0.11, height_l: 1.35}
  parts:
    # The cockpit, with its benches, table, winches and wheel
    - {ahead: [-0.475, -0.14], across: [-0.29, 0.29], colour: "#f8fafb", height: 0.03, taper: 1.12, rounding: 0.3}
    - {shape: planks, ahead: [-0.46, -0.16], across: [-0.22, 0.22], colour: "#a97c48", taper: 1.1, rounding: 0.2}
    - {ahead: [-0.335, -0.165], across: [0.125, 0.245], colour: "#1f6f78", height: 0.02, rounding: 0.4, mirror: true}
    - {ahead: [-0.33, -0.235], across: [-0.04, 0.04], colour: "#f1ead9", height: 0.06, rounding: 0.6}
    - {shape: oval, ahead: [-0.32, -0.296], across: [0.255, 0.325], colour: "#5d6a75", height: 0.04, mirror: true}
    - {shape: oval, ahead: [-0.372, -0.34], across: [-0.045, 0.045], colour: "#f8fafb", height: 0.1}
    - {shape: oval, ahead: [-0.398, -0.366], across: [-0.185, 0.185], colour: "#232b33", height: 0.08}
    - {shape: oval, ahead: [-0.39, -0.374], across: [-0.155, 0.155], colour: "#c3ccd3"}
    - {ahead: [-0.396, -0.36], across: [-0.012, 0.012], colour: "#232b33"}
    - {ahead: [-0.485, -0.455], across: [0.27, 0.36], colour: "#f0663a", height: 0.04, rounding: 0.9}
    # The coachroof, its windows and hatches, and the spray hood
    - {ahead: [-0.15, 0.27], across: [-0.33, 0.33], colour: "#f8fafb", height: 0.04, taper: 0.48, rounding: 0.55}
    - {ahead: [-0.11, 0.1], across: [-0.295, 0.295], colour: "#17324d", height: 0.04, taper: 0.74, rounding: 0.1}
    - {ahead: [-0.14, 0.15], across: [-0.265, 0.265], colour: "#ffffff", height: 0.02, taper: 0.66, rounding: 0.35}
    - {ahead: [0.18, 0.232], across: [-0.078, 0.078], colour: "#31516e", rounding: 0.35}
    - {ahead: [0, 0.035], across: [0.07, 0.16], colour: "#31516e", rounding: 0.35, mirror: true}
    - {ahead: [-0.175, -0.085], across: [-0.27, 0.27], colour: "#1f6f78", height: 0.1, taper: 0.8, rounding: 0.6}
    - {ahead: [-0.115, -0.093], across: [-0.18, 0.18], colour: "#a9d3dc", taper: 0.92, rounding: 0.6}
    - {ahead: [0.37, 0.41], across: [-0.05, 0.05], colour: "#e9eef1", taper: 0.6, rounding: 0.3}
    # The boom, with the mainsail in its cover
    - {ahead: [-0.255, 0.1], across: [-0.028, 0.028], colour: "#17545c", height: 0.14, taper: 1.7, rounding: 0.9}
    - {shape: line, ahead: [-0.27, 0.1], across: [0, 0], colour: "#e9eef1"}
