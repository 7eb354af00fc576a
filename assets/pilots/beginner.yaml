format: 1
kind: human-model
title: Beginner
description: A simulated novice who reacts late, hardly anticipates, and over-steers.
tuned_for: cruiser
gain_rad_m: 0.016
gaze_m: 40
lead_s: 0.75
integral_s: null
delay_s: 0.5
remnant_deg: 1.0
hand_speed_deg_s: 180
