format: 1
kind: human-model
gain_rad_m: 0.006
gaze_m: 60
lead_s: 1.0
integral_s: null
delay_s: 0.1
remnant_deg: 0.5
