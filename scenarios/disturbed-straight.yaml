format: 1
order: 60
title: Hold the line
subtitle: 外乱の中の保針
description: >-
  Unseen forces swing her bow and set her sideways, in no pattern that you could learn.
  Keep her as close to the line as you can for three minutes. Leave the throttle alone.
duration_s: 183.84   # the run-in and one window
start: {north_m: 0, east_m: 0, heading_deg: 000}
course:
  waypoints_m: [[0, 0], [4000, 0]]   # longer than any shipped vessel can run in the time
environment:
  disturbance:
    yaw_deg: 2
    drift_m_s: 0.35
    yaw_cycles: [3, 7, 13, 23, 37, 53, 73]
    drift_cycles: [2, 5, 11, 17, 29, 43, 61]
    roll_off_cycles: 25
    window_s: 163.84
    run_in_s: 20
