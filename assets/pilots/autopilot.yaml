format: 1
kind: autopilot
title: Autopilot
description: Hirota's optimal law, which steers for the least fuel.
tuned_for: cruiser
gaze_m: 36
rudder_weight: 6
approach_m: 70
trim_s: 30
wave_filter_s: 0.3
