format: 1
title: Two speeds
participants: 2
consent: May we record your steering?
scenarios: [scenario.yaml]
set: {objectives: [], rules: [], duration_s: 0.2}
conditions:
  - {name: slow, set: {start.speed_kn: 6}}
  - {name: fast, set: {start.speed_kn: 9}}
questionnaires:
  - name: ease
    when: end
    items:
      - {name: easy, text: She was easy to steer., scale: [1, 5]}
primary_outcome: rms_cross_track_m
