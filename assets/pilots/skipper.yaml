format: 1
kind: skipper
title: Skipper
description: A simulated skipper who works every control, through a list of manoeuvres.
tuned_for: cruiser
gaze_m: 36
delay_s: 0.3
remnant_deg: 0.5
misjudgement_l: 0.015
manoeuvres: [follow-course]
