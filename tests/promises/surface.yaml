# Written by tests/support/surface.py. Never take anything out.
helmsway: [__version__, STEP_S, Command, Event, InputError, Recording, Run, Sample, Scenario,
  ScenarioWarning, Simulation, analyse_autopilot, analyse_phase_margin, analyse_stability, analyse_state_space,
  identify, load_scenario, make_env, read_recording, run, sweep, verify_recording]
STEP_S: ['0.02']
Sample: [t_s at 0, north_m at 1, east_m at 2, heading_deg at 3, surge_m_s at 4, sway_m_s at
    5, yaw_rate_deg_s at 6, helm_input at 7, helm_deg at 8, rudder_order_deg at 9, rudder_deg
    at 10, throttle at 11, reaction_torque_n_m at 12, cross_track_m at 13, heading_error_deg
    at 14, preview_error_m at 15, course_error_deg at 16, fuel_loss_index at 17, fuel_loss_path
    at 18, fuel_loss_rudder at 19, progress_m at 20, ground_speed_m_s at 21, shaft_rpm at 22,
  fuel_l at 23, thruster at 24, line_order at 25, lookout at 26, horn at 27, wind_north_m_s
    at 28, wind_east_m_s at 29, current_north_m_s at 30, current_east_m_s at 31, wave_m at 32,
  disturbance_yaw_deg at 33, disturbance_drift_m_s at 34]
Command(): [helm_input at 0, helm_input, requires helm_input, throttle at 1, throttle, requires
    throttle, thruster at 2, thruster, thruster=0.0, line_order at 3, line_order, line_order=0,
  lookout at 4, lookout, lookout=0, horn at 5, horn, horn=0]
Event(): [t_s at 0, t_s, requires t_s, event at 1, event, requires event, detail at 2, detail,
  detail=, value at 3, value, value=None]
InputError: [is a ValueError, is a Exception, is a BaseException]
Run(): [scenario at 0, scenario, requires scenario, out at 1, out, out=None, device, device=script,
  labels, labels=None, on_failure, on_failure=None]
ScenarioWarning: [is a UserWarning, is a Warning, is a Exception, is a BaseException]
Simulation(): [scenario at 0, scenario, requires scenario]
analyse_autopilot(): [k, k=None, t, t=None, drift_gain, drift_gain=None, vessel, vessel=None,
  weight, weight=6.0, speed_m_s, speed_m_s=None]
analyse_phase_margin(): [inverse_t1, inverse_t1=None, l_over_u, l_over_u=None, vessel, vessel=None,
  speed_m_s, speed_m_s=None, gear_s, gear_s=None, alpha, alpha=None, map, map=False]
analyse_stability(): [plant at 0, plant, plant=published, speed_m_s, speed_m_s=None, gaze_m,
  gaze_m=None, lead_s, lead_s=0.0, integral_s, integral_s=None, delay_s, delay_s=0.0, delay_form,
  delay_form=exact, lag_s, lag_s=0.0, steering, steering=None, inshore, inshore=False, slip,
  slip=None, k, k=None, t, t=None, gain_rad_m, gain_rad_m=None, upset_m, upset_m=None, nonlinear,
  nonlinear=False, pilot, pilot=None, progress, progress=None]
analyse_state_space(): [vessel, vessel=None, derivatives, derivatives=None, speed_m_s, speed_m_s=None,
  steering, steering=None, method, method=None, step_s, step_s=None, duration_s, duration_s=None,
  export, export=()]
identify(): [sources at 0, sources, requires sources]
load_scenario(): [source at 0, source, requires source, vessel, vessel=None, steering, steering=None,
  pilot, pilot=None, seed, seed=None, overrides, overrides=None]
make_env(): [scenario at 0, scenario, requires scenario, controls, 'controls=(''helm_input'',)',
  action_s, action_s=0.1, fuel_weight, fuel_weight=1.0, record, record=False, render_mode, render_mode=None]
read_recording(): [folder at 0, folder, requires folder]
run(): [scenario at 0, scenario, requires scenario, pilot at 1, pilot, pilot=None, out, out=None]
sweep(): [scenario at 0, scenario, requires scenario, vary at 1, vary, requires vary, out, requires
    out, seeds, seeds=None, overrides, overrides=None, jobs, jobs=None, scheduler, scheduler=None,
  plain, plain=False, progress, progress=None]
verify_recording(): [folder at 0, folder, requires folder]
Simulation: [scenario, step, observe, done, events, summary, copy]
Simulation.step(): [command at 0, command, command=None]
Simulation.observe(): []
Simulation.summary(): []
Simulation.copy(): []
Run: [simulation, folder, recorded, step, done, log, close, summary]
Run.step(): [command at 0, command, command=None]
Run.log(): [event at 0, event, requires event, detail at 1, detail, detail=, value at 2, value,
  value=None]
Run.close(): [reason at 0, reason, reason=stopped early]
Run.summary(): []
Recording: [folder, info, scenario, samples, events, summary]
run() returns: [run_dir, outcome, reason, duration_s, rms_cross_track_m, max_cross_track_m,
  rms_preview_error_m, share_in_corridor, fuel_loss_index, fuel_loss_path, fuel_loss_rudder,
  share_under_way, fuel_l, contacts, score, medal, deductions, parts]
verify_recording() returns: [run_dir, verified, samples, mismatch]
identify() returns: [gain_rad_m, gaze_m, lead_s, integral_s, delay_s, intervals, not_identifiable,
  vaf, held_out_vaf, remnant_deg, hand_limited_share, runs, fitted_s, warnings]
sweep() returns: [table, cases, resumed_cases, flagged_cases, fallbacks]
analyse_autopilot() returns: [heading_gain, rate_gain_s, weight, k_per_s, t_s, drift_gain, speed_m_s,
  approach_m, heading_step_deg, disturbance_deg, steady_heading_error_deg, steady_cross_track_m,
  vessel, vessel_title, course_stable, speed_loss_factor, least_time_weight, trials, trade,
  responses]
analyse_phase_margin() returns: [vessel, vessel_title, speed_m_s, k_per_s, t1_s, t2_s, t3_s,
  inverse_t1, l_over_u_s, gear_s, phase_margin_deg, best_margin_deg, best_margin_gain_db, reachable_margin_deg,
  helmsman_can_steer, pilot_can_steer, loop_width_deg, loop_height, spiral, nichols]
analyse_stability() returns: [plant, vessel_title, steering, pilot, inshore, lead_s, integral_s,
  delay_s, delay_form, lag_s, speed_m_s, slip, gaze_m, min_gain_rad_m, max_gain_rad_m, unbounded,
  bands_rad_m, curves]
analyse_state_space() returns: [vessel, vessel_title, speed_m_s, k_per_s, t1_s, t2_s, t3_s,
  servo, states, inputs, outputs, A, B, C, D, poles, repeated_poles, stable, transfer_numerators,
  transfer_denominator, controllable, controllability_rank, controllability_rank_helm, observability_rank,
  helm_step_rad, load_step_n_m, step_s, method_errors, responses]
run.json: [format, program_version, physics_version, started, status, device, labels, seed,
  step_s, summary, scenario]
samples.csv: [t_s, north_m, east_m, heading_deg, surge_m_s, sway_m_s, yaw_rate_deg_s, helm_input,
  helm_deg, rudder_order_deg, rudder_deg, throttle, reaction_torque_n_m, cross_track_m, heading_error_deg,
  preview_error_m, course_error_deg, fuel_loss_index, fuel_loss_path, fuel_loss_rudder, progress_m,
  ground_speed_m_s, shaft_rpm, fuel_l, thruster, line_order, lookout, horn, wind_north_m_s,
  wind_east_m_s, current_north_m_s, current_east_m_s, wave_m, disturbance_yaw_deg, disturbance_drift_m_s]
sweep.csv: [case, seed, outcome, reason, flagged, duration_s, rms_cross_track_m, max_cross_track_m,
  rms_preview_error_m, share_in_corridor, fuel_loss_index, fuel_loss_path, fuel_loss_rudder,
  fuel_l, contacts, score]
$ helmsway: [--version]
$ helmsway play: [argument 1, requires argument 1, --vessel X, --steering X, --pilot X, --seed
    X, --out X, --set X, --set X repeats, --nmea, --nmea-tcp X, --nmea-udp X]
$ helmsway run: [argument 1, requires argument 1, --vessel X, --steering X, --pilot X, --seed
    X, --out X, --set X, --set X repeats, --duration X, --json]
$ helmsway list: [argument 1, requires argument 1, --json]
$ helmsway check: [argument 1, requires argument 1, argument 1 repeats, --plot X, --json]
$ helmsway replay: [argument 1, requires argument 1, --verify, --json]
$ helmsway report: [argument 1, requires argument 1, argument 1 repeats, --out X, requires --out
    X, --json]
$ helmsway trial: []
$ helmsway trial turning: [--vessel X, --vessel X=cruiser, --rudder X, --speed-kn X, --rudder-rate
    X, --steering X, --depth-m X, --depth-m X=inf, --json, --plot X]
$ helmsway trial zigzag: [--vessel X, --vessel X=cruiser, --rudder X, --rudder X=10.0, --switch
    X, --speed-kn X, --rudder-rate X, --steering X, --depth-m X, --depth-m X=inf, --json, --plot
    X]
$ helmsway trial spiral: [--vessel X, --vessel X=cruiser, --rudder X, --speed-kn X, --rudder-rate
    X, --depth-m X, --depth-m X=inf, --json, --plot X]
$ helmsway trial stop: [--vessel X, --vessel X=cruiser, --rudder X, --speed-kn X, --rudder-rate
    X, --steering X, --depth-m X, --depth-m X=inf, --json, --plot X]
$ helmsway trial imo: [--vessel X, --vessel X=cruiser, --speed-kn X, --rudder-rate X, --steering
    X, --json, --plot X]
$ helmsway analyse: []
$ helmsway analyse stability: [--plant X, --vessel X, --plant X=published, --speed-m-s X, --speed-m-s
    X repeats, --speed-kn X, --speed-kn X repeats, --pilot X, --gaze-m X, --gaze-m X repeats,
  --slip X, --k X, --t X, --lead-s X, --integral-s X, --delay-s X, --delay-form X, --delay-form
    X=exact, --lag-s X, --steering X, --inshore, --gain-rad-m X, --upset-m X, --nonlinear, --paper,
  --plot X, --json]
$ helmsway analyse phase-margin: [--inverse-t1 X, --l-over-u X, --vessel X, --speed-m-s X, --speed-kn
    X, --gear-s X, --map, --alpha X, --plot X, --json]
$ helmsway analyse autopilot: [--k X, --t X, --drift-gain X, --speed-m-s X, --speed-kn X, --vessel
    X, --weight X, --weight X=6.0, --plot X, --json]
$ helmsway analyse state-space: [--vessel X, --derivatives X, --speed-m-s X, --speed-kn X, --steering
    X, --method X, --step-s X, --duration-s X, --duration X, --export X, --export X repeats,
  --plot X, --json]
$ helmsway sweep: [argument 1, requires argument 1, --out X, requires --out X, --vary X, --vary
    X repeats, --seeds X, --vessel X, --steering X, --pilot X, --seed X, --set X, --set X repeats,
  --duration X, --metric X, --metric X=rms_cross_track_m, --jobs X, --scheduler X, --plain,
  --plot X, --json]
$ helmsway identify: [argument 1, requires argument 1, argument 1 repeats, --twin X, --plot
    X, --json]
$ helmsway study: []
$ helmsway study check: [argument 1, requires argument 1, --data X, --json]
$ helmsway study run: [argument 1, requires argument 1, --participant X, -p X, requires --participant
    X, --data X, --pilot-run, --json]
$ helmsway study simulate: [argument 1, requires argument 1, --data X, --participants X, --json]
$ helmsway study status: [argument 1, requires argument 1, --data X, --json]
$ helmsway study withdraw: [argument 1, requires argument 1, --participant X, -p X, requires
    --participant X, --data X, --remove-data, --reason X, --json]
$ helmsway study analyse: [argument 1, requires argument 1, --data X, --out X, --fit, --no-fit,
  --fit=True, --pilot-run, --json]
$ helmsway study export: [argument 1, requires argument 1, --data X, --out X, --fit, --no-fit,
  --fit=True, --json]
$ helmsway import: [argument 1, requires argument 1, --out X, --route X, --legs X, --coast X,
  --vessel X, --smooth-m X, --list, --force, --json]
$ helmsway export: [argument 1, requires argument 1, --out X, requires --out X, --every-s X,
  --origin X, --json]
$ helmsway run prints: [run_dir, outcome, reason, duration_s, rms_cross_track_m, max_cross_track_m,
  rms_preview_error_m, share_in_corridor, fuel_loss_index, fuel_loss_path, fuel_loss_rudder,
  share_under_way, fuel_l, contacts, score, medal, deductions, deductions.t_s, deductions.points,
  deductions.text, deductions.fails, parts]
$ helmsway replay prints: [run_dir, outcome, reason, duration_s, rms_cross_track_m, max_cross_track_m,
  rms_preview_error_m, share_in_corridor, fuel_loss_index, fuel_loss_path, fuel_loss_rudder,
  share_under_way, fuel_l, contacts, score, medal, deductions, deductions.t_s, deductions.points,
  deductions.text, deductions.fails, parts]
$ helmsway replay --verify prints: [run_dir, verified, samples, mismatch]
$ helmsway report prints: [report, runs, runs.run_dir, runs.outcome, runs.reason, runs.duration_s,
  runs.rms_cross_track_m, runs.max_cross_track_m, runs.rms_preview_error_m, runs.share_in_corridor,
  runs.fuel_loss_index, runs.fuel_loss_path, runs.fuel_loss_rudder, runs.share_under_way, runs.fuel_l,
  runs.contacts, runs.score, runs.medal, runs.deductions, runs.deductions.t_s, runs.deductions.points,
  runs.deductions.text, runs.deductions.fails, runs.parts]
$ helmsway export prints: [out, format, points, warnings]
$ helmsway import prints: [out, title, kind, waypoints, length_m, legs, legs_length_m, course_waypoints,
  course_length_m, origin_deg, speed_kn, corridor_m, land_points, warnings]
$ helmsway import --list prints: [routes, routes.number, routes.name, routes.kind, routes.waypoints,
  routes.length_m, routes.legs, routes.legs.leg, routes.legs.from, routes.legs.to, routes.legs.length_m,
  routes.legs.gap]
$ helmsway check prints: [ok, files, files.file, files.ok, files.kind, files.errors, files.warnings]
$ helmsway list prints: [name, title, description, series, error]
$ helmsway identify prints: [gain_rad_m, gaze_m, lead_s, integral_s, delay_s, intervals, intervals.gain_rad_m,
  intervals.gaze_m, intervals.lead_s, intervals.integral_s, intervals.delay_s, not_identifiable,
  vaf, held_out_vaf, remnant_deg, hand_limited_share, runs, fitted_s, warnings]
$ helmsway sweep prints: [table, cases, resumed_cases, flagged_cases, fallbacks, plot]
$ helmsway trial turning prints: [trial, vessel, length_m, speed_kn, depth_m, rudder_deg, side,
  advance_l, advance_m, transfer_l, transfer_m, tactical_diameter_l, tactical_diameter_m, steady_radius_l,
  steady_radius_m, time_to_90_deg_s, time_to_180_deg_s, steady_drift_deg, steady_yaw_rate_deg_s,
  steady_speed_kn, speed_loss]
$ helmsway trial zigzag prints: [trial, vessel, length_m, speed_kn, depth_m, rudder_deg, switch_deg,
  overshoots_deg, nomoto_k_per_s, nomoto_t_s, neutral_rudder_deg, swing_deg, period_s, mean_square_rudder_deg2,
  mean_square_yaw_rate_deg2_s2, speed_loss]
$ helmsway trial spiral prints: [trial, vessel, length_m, speed_kn, depth_m, directionally_stable,
  loop_width_deg, loop_height_deg_s, direct, direct.rudder_deg, direct.yaw_rate_deg_s, direct.speed_loss,
  reverse, reverse.rudder_deg, reverse.yaw_rate_deg_s, reverse.speed_loss]
$ helmsway trial stop prints: [trial, vessel, length_m, speed_kn, depth_m, rudder_deg, track_reach_l,
  track_reach_m, head_reach_l, head_reach_m, lateral_deviation_l, lateral_deviation_m, time_s,
  heading_change_deg]
$ helmsway trial imo prints: [trial, vessel, length_m, speed_kn, depth_m, passed, standard_applies,
  length_over_speed_s, criteria, criteria.name, criteria.title, criteria.value, criteria.starboard,
  criteria.port, criteria.limit, criteria.unit, criteria.passed]
$ helmsway analyse stability prints: [plant, vessel_title, steering, pilot, inshore, lead_s,
  integral_s, delay_s, delay_form, lag_s, speed_m_s, k_per_s, t1_s, t2_s, t3_s, gaze_m, min_gain_rad_m,
  max_gain_rad_m, unbounded, bands_rad_m, gain_rad_m, stable, time_run, time_run.upset_m, time_run.outcome,
  time_run.final_swing_m, time_run.final_rudder_swing_deg, time_run.t_s, time_run.cross_track_m,
  time_run.preview_error_m, time_run.rudder_deg, curves, curves.speed_m_s, curves.k_per_s, curves.t1_s,
  curves.t2_s, curves.t3_s, curves.points, curves.points.gaze_m, curves.points.min_gain_rad_m,
  curves.points.max_gain_rad_m, curves.points.unbounded, curves.points.bands_rad_m]
$ helmsway analyse stability --nonlinear prints: [plant, vessel_title, steering, pilot, inshore,
  lead_s, integral_s, delay_s, delay_form, lag_s, speed_m_s, k_per_s, t1_s, t2_s, t3_s, gaze_m,
  min_gain_rad_m, max_gain_rad_m, unbounded, bands_rad_m, nonlinear, nonlinear.steering, nonlinear.small_upset_m,
  nonlinear.large_upset_m, nonlinear.cases, nonlinear.cases.gaze_m, nonlinear.cases.gain_rad_m,
  nonlinear.cases.small, nonlinear.cases.small.outcome, nonlinear.cases.small.final_swing_m,
  nonlinear.cases.small.final_rudder_swing_deg, nonlinear.cases.large, nonlinear.cases.large.outcome,
  nonlinear.cases.large.final_swing_m, nonlinear.cases.large.final_rudder_swing_deg, nonlinear.cases.stable,
  nonlinear.linear, nonlinear.linear.gaze_m, nonlinear.linear.min_gain_rad_m, nonlinear.linear.max_gain_rad_m,
  nonlinear.linear.unbounded, nonlinear.linear.bands_rad_m, curves, curves.speed_m_s, curves.k_per_s,
  curves.t1_s, curves.t2_s, curves.t3_s, curves.points, curves.points.gaze_m, curves.points.min_gain_rad_m,
  curves.points.max_gain_rad_m, curves.points.unbounded, curves.points.bands_rad_m]
$ helmsway analyse stability --paper prints: [maps, maps.title, maps.plant, maps.vessel_title,
  maps.steering, maps.pilot, maps.inshore, maps.lead_s, maps.integral_s, maps.delay_s, maps.delay_form,
  maps.lag_s, maps.curves, maps.curves.speed_m_s, maps.curves.slip, maps.curves.points, maps.curves.points.gaze_m,
  maps.curves.points.min_gain_rad_m, maps.curves.points.max_gain_rad_m, maps.curves.points.unbounded,
  maps.curves.points.bands_rad_m]
$ helmsway analyse phase-margin prints: [inverse_t1, l_over_u_s, gear_s, alpha, phase_margin_deg,
  best_margin_deg, best_margin_gain_db, reachable_margin_deg, helmsman_can_steer, pilot_can_steer,
  loop_width_deg, loop_height, spiral, spiral.rudder_deg, spiral.turn_rate, nichols, nichols.frequency_rad_s,
  nichols.phase_deg, nichols.magnitude_db]
$ helmsway analyse phase-margin --map prints: [alpha, gear_s, l_over_u_s, inverse_t1, loop_width_deg,
  phase_margin_deg, best_margin_deg, best_margin_gain_db, reachable_margin_deg, helmsman_can_steer,
  pilot_can_steer, fleet, fleet.vessel, fleet.vessel_title, fleet.speed_m_s, fleet.k_per_s,
  fleet.t1_s, fleet.t2_s, fleet.t3_s, fleet.inverse_t1, fleet.l_over_u_s, fleet.gear_s, fleet.phase_margin_deg,
  fleet.best_margin_deg, fleet.best_margin_gain_db, fleet.reachable_margin_deg, fleet.helmsman_can_steer,
  fleet.pilot_can_steer, fleet.loop_width_deg, fleet.loop_height, fleet.map_l_over_u_s]
$ helmsway analyse autopilot prints: [heading_gain, rate_gain_s, weight, k_per_s, t_s, drift_gain,
  speed_m_s, approach_m, heading_step_deg, disturbance_deg, steady_heading_error_deg, steady_cross_track_m,
  vessel, vessel_title, course_stable, speed_loss_factor, least_time_weight, trials, trials.trial,
  trials.mean_square_rudder_deg2, trials.speed_loss, trade, trade.weight, trade.heading_gain,
  trade.rate_gain_s, trade.path_deg2_s, trade.rudder_deg2_s, responses, responses.t_s, responses.heading_step,
  responses.heading_step.heading_only, responses.heading_step.heading_only.heading_error_deg,
  responses.heading_step.heading_only.rudder_deg, responses.heading_step.heading_only.cross_track_m,
  responses.heading_step.with_cross_track, responses.heading_step.with_cross_track.heading_error_deg,
  responses.heading_step.with_cross_track.rudder_deg, responses.heading_step.with_cross_track.cross_track_m,
  responses.disturbance, responses.disturbance.heading_only, responses.disturbance.heading_only.heading_error_deg,
  responses.disturbance.heading_only.rudder_deg, responses.disturbance.heading_only.cross_track_m,
  responses.disturbance.with_cross_track, responses.disturbance.with_cross_track.heading_error_deg,
  responses.disturbance.with_cross_track.rudder_deg, responses.disturbance.with_cross_track.cross_track_m]
$ helmsway analyse state-space prints: [vessel, vessel_title, speed_m_s, k_per_s, t1_s, t2_s,
  t3_s, servo, servo.torque_n_m_v, servo.helm_v_rad, servo.feedback_v_rad, servo.field_lag_s,
  servo.inertia_kg_m2, servo.friction_n_m_s_rad, servo.gear_ratio, states, inputs, outputs,
  A, B, C, D, poles, repeated_poles, stable, transfer_numerators, transfer_denominator, controllable,
  controllability_rank, controllability_rank_helm, observability_rank, helm_step_rad, load_step_n_m,
  step_s, method_errors, method_errors.transition, method_errors.diagonalisation, method_errors.differences,
  responses, responses.t_s, responses.helm, responses.helm.transition, responses.helm.transition.rudder_deg,
  responses.helm.transition.sway_m_s, responses.helm.transition.yaw_rate_deg_s, responses.helm.diagonalisation,
  responses.helm.diagonalisation.rudder_deg, responses.helm.diagonalisation.sway_m_s, responses.helm.diagonalisation.yaw_rate_deg_s,
  responses.helm.differences, responses.helm.differences.rudder_deg, responses.helm.differences.sway_m_s,
  responses.helm.differences.yaw_rate_deg_s, responses.load, responses.load.transition, responses.load.transition.rudder_deg,
  responses.load.transition.sway_m_s, responses.load.transition.yaw_rate_deg_s, responses.load.diagonalisation,
  responses.load.diagonalisation.rudder_deg, responses.load.diagonalisation.sway_m_s, responses.load.diagonalisation.yaw_rate_deg_s,
  responses.load.differences, responses.load.differences.rudder_deg, responses.load.differences.sway_m_s,
  responses.load.differences.yaw_rate_deg_s]
$ helmsway study check prints: [study, title, design, order, conditions, participants, trials,
  practice_trials, questionnaires, sailing_s, duration_s, warnings]
$ helmsway study simulate prints: [data_dir, simulated, participants, trials]
$ helmsway study run prints: [participant, state, data_dir]
$ helmsway study status prints: [study, data_dir, planned, enrolled, finished, next_row, participants,
  participants.participant, participants.role, participants.row, participants.state, participants.conditions,
  participants.device, participants.trials_done, participants.trials, participants.questionnaires_done,
  participants.questionnaires, participants.flags, balance, balance.even, balance.places, balance.follows,
  warnings]
$ helmsway study analyse prints: [report, table, simulated, participants, excluded, excluded.participant,
  excluded.reason, outcomes, outcomes.measure, outcomes.scenario, outcomes.primary, outcomes.p,
  outcomes.p_holm, outcomes.significant, outcomes.conditions, outcomes.conditions.condition,
  outcomes.conditions.n, outcomes.conditions.mean, outcomes.conditions.sd, outcomes.conditions.median,
  outcomes.anova, outcomes.anova.name, outcomes.anova.f, outcomes.anova.df, outcomes.anova.p,
  outcomes.anova.eta_squared, outcomes.anova.epsilon, outcomes.anova.generalised_eta_squared,
  outcomes.rank_test, outcomes.differences, outcomes.differences.first, outcomes.differences.second,
  outcomes.differences.mean, outcomes.differences.interval, outcomes.differences.t, outcomes.differences.df,
  outcomes.differences.p, outcomes.differences.p_holm, outcomes.differences.cohens_d, outcomes.why_untested,
  outcomes.excluded, outcomes.excluded.participant, outcomes.excluded.reason, outcomes.rank_test.name,
  outcomes.rank_test.statistic, outcomes.rank_test.p, warnings]
$ helmsway study export prints: [bids, csv, participants, warnings]
$ helmsway study withdraw prints: [participant, row, withdrawn, reason, data_removed, removed_files,
  remaining_copies, warnings]
tidy.csv: [participant_id, participant, role, row, condition, place, scenario, repeat, trial,
  measure, value, text]
trials.csv: [participant_id, participant, role, row, condition, place, scenario, repeat, trial,
  practice, seed, device, attempts, outcome, median_frame_ms, p99_frame_ms, worst_frame_ms,
  flags, rms_cross_track_m, max_cross_track_m, rms_preview_error_m, share_in_corridor, fuel_loss_index,
  fuel_loss_path, fuel_loss_rudder, reversals_per_min, duration_s, contacts, score, ease_q1]
pilot file: [kind]
pilot file.kind: [may be human-model, may be autopilot, may be hands-off, may be skipper]
pilot file(human-model): [name, title, description, kind, gaze_m, gain_rad_m, lead_s, integral_s,
  delay_s, remnant_deg, hand_speed_deg_s, format, based_on, tuned_for]
pilot file(autopilot): [name, title, description, kind, gaze_m, rudder_weight, approach_m, trim_s,
  wave_filter_s, format, based_on, tuned_for]
pilot file(hands-off): [name, title, description, kind, gaze_m, format, based_on, tuned_for]
pilot file(skipper): [name, title, description, kind, gaze_m, delay_s, remnant_deg, misjudgement_l,
  manoeuvres, format, based_on, tuned_for]
pilot file(skipper).manoeuvres: [kind, may be follow-course, may be steer, may be hold-rudder,
  may be stop, may be go-astern, may be turn-short, may be come-alongside, may be pick-up, may
    be give-way, may be obey-orders, may be look-round, may be sound-horn, may be make-fast,
  may be cast-off]
pilot file(skipper).manoeuvres.kind: [may be follow-course, may be steer, may be hold-rudder,
  may be stop, may be go-astern, may be turn-short, may be come-alongside, may be pick-up, may
    be give-way, may be obey-orders, may be look-round, may be sound-horn, may be make-fast,
  may be cast-off]
pilot file(skipper).manoeuvres(follow-course): [kind, until, speed_kn, max_rudder_deg, waypoints_m,
  turn_radius_m, to_m]
pilot file(skipper).manoeuvres(steer): [kind, until, speed_kn, max_rudder_deg, heading_deg,
  for_s]
pilot file(skipper).manoeuvres(hold-rudder): [kind, until, rudder_deg, throttle, turn_deg, for_s]
pilot file(skipper).manoeuvres(stop): [kind, until, at_m, heading_deg, speed_kn]
pilot file(skipper).manoeuvres(go-astern): [kind, until, at_m, heading_deg, speed_kn]
pilot file(skipper).manoeuvres(turn-short): [kind, until, heading_deg, to, room_m]
pilot file(skipper).manoeuvres(turn-short).to: [may be port, may be starboard]
pilot file(skipper).manoeuvres(come-alongside): [kind, until, at_m, heading_deg, side, approach_deg,
  speed_kn]
pilot file(skipper).manoeuvres(come-alongside).side: [may be port, may be starboard]
pilot file(skipper).manoeuvres(pick-up): [kind, until, side, speed_kn]
pilot file(skipper).manoeuvres(pick-up).side: [may be port, may be starboard]
pilot file(skipper).manoeuvres(give-way): [kind, until, speed_kn, max_rudder_deg, range_m, distance_m,
  alter_deg]
pilot file(skipper).manoeuvres(obey-orders): [kind, until, max_rudder_deg]
pilot file(skipper).manoeuvres(look-round): [kind, until, for_s]
pilot file(skipper).manoeuvres(sound-horn): [kind, until, for_s]
pilot file(skipper).manoeuvres(make-fast): [kind, until, lines]
pilot file(skipper).manoeuvres(make-fast).lines: [may be bow-line, may be fore-spring, may be
    aft-spring, may be stern-line]
pilot file(skipper).manoeuvres(cast-off): [kind, until, lines]
pilot file(skipper).manoeuvres(cast-off).lines: [may be bow-line, may be fore-spring, may be
    aft-spring, may be stern-line]
pilot names: [autopilot, beginner, expert, hands-off, skipper]
scenario file: [name, title, description, format, subtitle, series, briefing, aids, show_course,
  buoyage, visibility_m, time_scale, endless, order, vessel, steering, pilot, seed, duration_s,
  start, course, geography, environment, land, buoys, landmarks, bollards_m, traffic, faults,
  objectives, rules, hints, medals, scoring, based_on]
scenario file.series: [may be helmsmanship, may be licence, may be ships]
scenario file.buoyage: [may be a, may be b]
scenario file.start: [north_m, east_m, heading_deg, speed_kn, lines]
scenario file.start.lines: [may be bow-line, may be fore-spring, may be aft-spring, may be stern-line]
scenario file.course: [waypoints_m, turn_radius_m, corridor_m, names]
scenario file.geography: [latitude_deg, longitude_deg, attribution]
scenario file.environment: [current, streams, wind, waves, disturbance, depth_m, shoals]
scenario file.environment.current: [speed_kn, toward_deg]
scenario file.environment.streams: [from_m, to_m, width_m, speed_kn]
scenario file.environment.wind: [speed_kn, from_deg, gust_kn]
scenario file.environment.waves: [height_m, period_s, from_deg]
scenario file.environment.disturbance: [yaw_deg, drift_m_s, yaw_cycles, drift_cycles, roll_off_cycles,
  window_s, run_in_s]
scenario file.environment.shoals: [outline_m, depth_m, slope_m]
scenario file.land: [kind, outline_m, natural]
scenario file.land.kind: [may be shore, may be rock, may be quay, may be pontoon]
scenario file.buoys: [kind, at_m, label, appears_within_m]
scenario file.buoys.kind: [may be port, may be starboard, may be north, may be east, may be
    south, may be west, may be danger, may be safe-water, may be special, may be plain]
scenario file.landmarks: [kind, at_m, heading_deg, size_m]
scenario file.landmarks.kind: [may be lighthouse, may be beacon, may be house, may be shed,
  may be crane, may be tank]
scenario file.traffic: [vessel, at_m, heading_deg, speed_kn, route_m, loop, turn_radius_m, start_s,
  appears_within_m]
scenario file.faults: [what, at_s, at_m, within_m, lasts_s, rudder_rate_deg_s]
scenario file.faults.what: [may be steering, may be engine]
scenario file.objectives: [kind, may be follow, may be gates, may be pass, may be reach, may
    be heading, may be speed, may be use, may be wait, may be stop, may be berth, may be leave,
  may be pick-up, may be return, may be orders]
scenario file.objectives.kind: [may be follow, may be gates, may be pass, may be reach, may
    be heading, may be speed, may be use, may be wait, may be stop, may be berth, may be leave,
  may be pick-up, may be return, may be orders]
scenario file.objectives(follow): [kind, text, fails, name, part, to_m]
scenario file.objectives(gates): [kind, text, fails, name, part, gates_m, points]
scenario file.objectives(pass): [kind, text, fails, name, part, mark_m, side, toward_deg, min_m,
  max_m, points, wrong_side_points]
scenario file.objectives(pass).side: [may be port, may be starboard, may be north, may be east,
  may be south, may be west]
scenario file.objectives(reach): [kind, text, fails, name, part, at_m, within_m]
scenario file.objectives(heading): [kind, text, fails, name, part, heading_deg, within_deg,
  hold_s, turn, overshoot_deg, points]
scenario file.objectives(heading).turn: [may be shortest, may be port, may be starboard, may
    be either]
scenario file.objectives(speed): [kind, text, fails, name, part, min_kn, max_kn, hold_s]
scenario file.objectives(use): [kind, text, fails, name, part, control, hold_s, within_s, by_m,
  points]
scenario file.objectives(use).control: [may be port, may be starboard, may be midships, may
    be ahead, may be neutral, may be astern, may be thruster, may be lookout, may be horn]
scenario file.objectives(wait): [kind, text, fails, name, part, for_s]
scenario file.objectives(stop): [kind, text, fails, name, part, area_m, heading_deg, within_deg,
  under_kn, hold_s]
scenario file.objectives(berth): [kind, text, fails, name, part, at_m, heading_deg, side, gap_m,
  abreast_m, within_deg, under_kn, hold_s, lines, approach_deg, points, points_per_m]
scenario file.objectives(berth).side: [may be port, may be starboard]
scenario file.objectives(berth).lines: [may be bow-line, may be fore-spring, may be aft-spring,
  may be stern-line]
scenario file.objectives(leave): [kind, text, fails, name, part, clear_m]
scenario file.objectives(pick-up): [kind, text, fails, name, part, what, at_m, overboard, reach_m,
  under_kn, hold_s, hit_kn, upwind_deg, neutral_m, leeway, points]
scenario file.objectives(pick-up).what: [may be person, may be buoy]
scenario file.objectives(pick-up).overboard: [may be port, may be starboard]
scenario file.objectives(return): [kind, text, fails, name, part, overboard, within_deg, hold_s,
  off_track_m, points]
scenario file.objectives(return).overboard: [may be port, may be starboard]
scenario file.objectives(orders): [kind, text, fails, name, part, orders, answer_s, rudder_within_deg,
  heading_within_deg, steady_deg_s, points]
scenario file.objectives(orders).orders: [order, for_s, until_deg]
scenario file.rules: [kind, may be corridor, may be stay-in, may be keep-out, may be speed-limit,
  may be rudder-limit, may be hold-heading, may be weaving, may be time-limit, may be fuel-loss,
  may be contact, may be lookout, may be keep-clear]
scenario file.rules.kind: [may be corridor, may be stay-in, may be keep-out, may be speed-limit,
  may be rudder-limit, may be hold-heading, may be weaving, may be time-limit, may be fuel-loss,
  may be contact, may be lookout, may be keep-clear]
scenario file.rules(corridor): [kind, text, fails, during, from_m, to_m, points_per_s, grace_s,
  most_points, within_m, fail_m]
scenario file.rules(stay-in): [kind, text, fails, during, from_m, to_m, points_per_s, grace_s,
  most_points, area_m]
scenario file.rules(keep-out): [kind, text, fails, during, from_m, to_m, points_per_s, grace_s,
  most_points, area_m, label]
scenario file.rules(speed-limit): [kind, text, fails, during, from_m, to_m, points_per_s, grace_s,
  most_points, min_kn, max_kn, area_m]
scenario file.rules(rudder-limit): [kind, text, fails, during, from_m, to_m, points_per_s, grace_s,
  most_points, max_deg]
scenario file.rules(hold-heading): [kind, text, fails, during, from_m, to_m, points_per_s, grace_s,
  most_points, heading_deg, within_deg]
scenario file.rules(weaving): [kind, text, fails, during, from_m, to_m, over_m, free, points,
  most_points]
scenario file.rules(time-limit): [kind, text, fails, during, from_m, to_m, par_s, points_per_s,
  most_points, fail_s]
scenario file.rules(fuel-loss): [kind, text, fails, during, from_m, to_m, par, points, most_points,
  fail_over]
scenario file.rules(contact): [kind, text, fails, during, from_m, to_m, points, gentle_m_s,
  fail_m_s]
scenario file.rules(lookout): [kind, text, fails, during, from_m, to_m, before, within_s, turn_deg,
  points]
scenario file.rules(lookout).before: [may be moving-off, may be astern, may be speed-change,
  may be turning]
scenario file.rules(keep-clear): [kind, text, fails, during, from_m, to_m, distance_m, range_m,
  act_by_m, alter_deg, fail_m, points]
scenario file.hints: [text, during, at_s, along_m, at_m, within_m, off_course_m, faster_than_kn,
  after]
scenario file.hints.after: [may be appeared, may be contact, may be deduction, may be fault,
  may be fault-cleared, may be gate]
scenario file.medals: [gold, silver, bronze]
scenario file.scoring: [rudder_weight, grounding_speed_m_s, collision_speed_m_s, part_pass_mark]
scenario names: [first-lesson, straight-line, lane-change, course-change, find-the-centre, winding-channel,
  cardinal-marks, disturbed-straight, swerve, swerve-hydraulic, swerve-assisted, coach, leading-line,
  following-sea, economy-run, stop-and-astern, slalom, turning-short, person-overboard, berthing,
  berthing-in-wind, leaving-a-berth, giving-way, mock-exam, economy-passage, wheel-orders, williamson-turn,
  unstable-coaster, shallow-strait, steering-failure, free-sailing]
steering file: [kind]
steering file.kind: [may be by-wire, may be by-wire-assist, may be hydraulic, may be dc-servo,
  may be ship-gear, may be direct]
steering file(by-wire): [name, title, description, kind, turns, ratio_at_service_speed, hand_speed_deg_s,
  encoder_counts, sample_s, motor_lag_s, rate_deg_s, spring_n_m, centring_s, load_n_m, format,
  based_on]
steering file(by-wire-assist): [name, title, description, kind, turns, ratio_at_service_speed,
  hand_speed_deg_s, encoder_counts, sample_s, motor_lag_s, rate_deg_s, spring_n_m, centring_s,
  load_n_m, lead_s, lag_s, inshore_m, offshore_m, blend_s, format, based_on]
steering file(hydraulic): [name, title, description, kind, turns, hand_speed_deg_s, lag_s, backlash_deg,
  slip_deg_s, friction_n_m, format, based_on]
steering file(dc-servo): [name, title, description, kind, turns, hand_speed_deg_s, rate_deg_s,
  stall_torque_ratio, loop_s, field_lag_s, inertia_lag_s, format, based_on]
steering file(ship-gear): [name, title, description, kind, turns, hand_speed_deg_s, lag_s, rate_deg_s,
  format, based_on]
steering file(direct): [name, title, description, kind, format, based_on]
steering names: [by-wire, by-wire-assist, dc-servo, direct, hydraulic, ship-gear]
study file: [format, title, description, authors, participants, seed, device, consent, instructions,
  scenarios, set, conditions, design, order, repeats, practice, rests, questionnaires, primary_outcome,
  reversals, show_scores, show_hints, aids, lock_throttle, settings, words, font]
study file.device: [may be any, may be gamepad, may be wheel, may be keyboard]
study file.scenarios: [scenario, name, set, instructions]
study file.conditions: [name, set, instructions]
study file.design: [may be within, may be between]
study file.order: [may be williams, may be random, may be fixed]
study file.practice: [scenario, name, set, instructions, when]
study file.practice.when: [may be before-condition, may be start]
study file.rests: [between_trials_s, between_conditions_s]
study file.questionnaires: [kind, name, when, title, items, low, high]
study file.questionnaires.kind: [may be nasa-tlx, may be sus, may be own]
study file.questionnaires.when: [may be start, may be after-trial, may be after-condition, may
    be end]
study file.questionnaires.items: [name, text, scale, low, high, choices, free_text]
study file.primary_outcome: [measure, scenario]
study file.reversals: [gap_deg, cutoff_hz]
study file.aids: [may be rudder, may be predictor, may be vectors, may be gaze]
study file.settings: [head_up, units, dead_zone, sensitivity, rumble]
study file.settings.units: [may be knots, may be km/h, may be m/s, may be feet]
study file.words: [device_check, pick_up, wrong_device, steer_left, steer_right, let_go, consent,
  agree, decline, declined, instructions, welcome_back, next, back, choose, practice, trial,
  ready, start, helm, throttle, pause, result, rest, resting, questions, typing, letters, leave,
  leaving, stay, stop, finished, thanks, trouble, close]
study names: [five-minutes, three-helms]
vessel file: [name, title, description, length_m, beam_m, draught_m, block_coefficient, mass_kg,
  service_speed_kn, stern_trim_m, centre_of_gravity_m, gyration_radius_l, water_density_kg_m3,
  steering, hull, propeller, rudder, engine, thruster, windage, waves, handling, drawing, format,
  based_on]
vessel file.hull: [resistance, astern_drag, added_surge, added_sway, added_yaw, x_vv, x_vr,
  x_rr, x_vvvv, y_v, y_r, y_vvv, y_vvr, y_vrr, y_rrr, n_v, n_r, n_vvv, n_vvr, n_vrr, n_rrr,
  cross_flow_drag]
vessel file.propeller: [drive, hand, diameter_m, pitch_m, k0, k1, k2, thrust_deduction, wake,
  wake_gain_port_drift, wake_gain_starboard_drift, position_l, walk]
vessel file.propeller.drive: [may be shaft, may be outboard]
vessel file.propeller.hand: [may be right, may be left]
vessel file.rudder: [area_m2, aspect_ratio, height_m, lift_slope, wake_ratio, race_gain, straightening_port_drift,
  straightening_starboard_drift, inflow_position_l, position_l, drag_deduction, hull_share,
  hull_position_l, stock_lever_m, max_deg, rate_deg_s]
vessel file.engine: [max_rpm, astern_share, lag_s, shift_s, efficiency, fuel_l_per_kwh, idle_fuel_l_h]
vessel file.thruster: [force_n, position_l, lag_s, fade_kn]
vessel file.windage: [front_area_m2, side_area_m2, length_m, side_centre_m, side_drag, bow_drag,
  stern_drag, cross_force]
vessel file.waves: [drift_gain, yaw_gain]
vessel file.handling: [k_per_s, t_s, drift_gain]
vessel file.drawing: [outline, hull_colour, deck_colour, planked, parts]
vessel file.drawing.parts: [shape, ahead, across, colour, taper, rounding, height, repeat, every,
  mirror]
vessel file.drawing.parts.shape: [may be box, may be oval, may be planks]
vessel names: [coaster, cruiser, fukae-maru, kvlcc2, runabout]
