format: 1
title: Two helms in five minutes
description: Does a by-wire helm keep a boat nearer her line than a hydraulic one?
participants: 6
seed: 1

consent: |
  You are invited to steer a simulated boat with two kinds of helm. It takes about five minutes.

  We record your steering and your answers under a code, not your name. You may stop at any time, without giving a reason, and ask for your data to be removed.
instructions: |
  Keep the boat as close to the line as you can. Her speed is set for you.

  After a short practice, you have one trial and six questions with each helm.

scenarios:
  - scenario: swerve
    set: {duration_s: 50}
    instructions: Follow the line round the stopped boat, then settle back on to it.
practice:
  - scenario: straight-line
    when: start
    set: {duration_s: 15}
    instructions: Try the controls. This run does not count.
set: {objectives: [], rules: []}   # no drill: only a wreck ends a trial early
lock_throttle: true

conditions:
  - name: hydraulic
    set: {steering: hydraulic}
    instructions: With this helm the wheel stays where you leave it. Wind it back to go straight.
  - name: by-wire
    set: {steering: by-wire}
    instructions: With this helm the wheel comes back to the centre when you let go.

rests: {between_conditions_s: 10}
questionnaires: [nasa-tlx]
primary_outcome: rms_cross_track_m
