format: 1
kind: human-model
title: Expert
description: A simulated helmsman who looks well ahead, anticipates, and has a steady hand.
tuned_for: cruiser
gain_rad_m: 0.02
gaze_m: 36
lead_s: 1.6
integral_s: null
delay_s: 0.3
remnant_deg: 0.2
hand_speed_deg_s: 400
