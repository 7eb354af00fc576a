format: 1
title: Hydraulic, by wire, and by wire with assist
description: >-
  Three helms of a pleasure boat, compared within participants on an evasive swerve and on a
  straight course in a disturbance.
participants: 12   # twice round a Williams square of six orders
seed: 1

# Replace this with the text that your own ethics committee has approved.
consent: |
  You are invited to take part in a study of how people steer small boats. You will steer a simulated boat with three kinds of helm, and answer some questions about each. It takes about half an hour, with rests.

  We record your steering and your answers under a code. Your name is not stored with them.

  Moving pictures can make some people feel unwell. You may stop at any time, without giving a reason, and you may ask for your data to be removed.
instructions:
  - |
    You see the boat from above. Keep her as close to the line on the water as you can.

    Her speed is set for you, so you have only to steer.
  - |
    There are three helms. With each you have a practice run, then two trials: a swerve round a stopped boat, and three minutes on a straight line.

    Then come a few questions about that helm, and a rest. There are no right or wrong answers.

scenarios:
  - scenario: swerve
    instructions: Follow the line round the stopped boat, then settle back on to it.
  - scenario: disturbed-straight
    instructions: Unseen forces will push the boat about. Hold her on the line for three minutes.
practice:
  - scenario: lane-change
    instructions: Follow the line, and get the feel of this helm. This run does not count.
set: {objectives: [], rules: []}   # no drill: each trial runs to the end of its course or its time
lock_throttle: true

conditions:
  - name: hydraulic
    set: {steering: hydraulic}
    instructions: With this helm the wheel stays where you leave it. Wind it back to go straight.
  # The two by-wire helms have the same words, so that nobody knows which is assisted.
  - name: by-wire
    set: {steering: by-wire}
    instructions: With this helm the wheel comes back to the centre when you let go.
  - name: by-wire-assist
    set: {steering: by-wire-assist}
    instructions: With this helm the wheel comes back to the centre when you let go.
design: within
order: williams
repeats: 1
rests: {between_conditions_s: 60}

questionnaires:
  - name: background
    when: start
    items:
      - name: boating
        text: How often have you steered a real boat?
        choices: [Never, A few times, Most years, Most months, I would rather not say]
      - name: gaming
        text: How often do you play games with a gamepad or a wheel?
        choices: [Never, A few times a year, Most months, Most weeks, I would rather not say]
  - kind: nasa-tlx
    title: Think of the two trials with this helm
  - name: feel
    title: Think of the two trials with this helm
    low: Not at all
    high: Completely
    items:
      - {name: control, text: "How far did you feel in control of the boat?", scale: [1, 7]}
      - {name: centre, text: "How sure were you of where the rudder's centre was?", scale: [1, 7]}

primary_outcome: {measure: rms_cross_track_m, scenario: disturbed-straight}
