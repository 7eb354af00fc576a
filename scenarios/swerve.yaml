format: 1
order: 40
title: Swerve and recover
subtitle: 障害物を避けよ
description: >-
  A boat lies stopped in the fairway. Swerve round her, then regain the line without weaving.
  Try it by wire, and again with the hydraulic helm.
start: {speed_kn: 15}
course:
  waypoints_m: [[0, 0], [135, 0], [190, 26], [232, 26], [287, 0], [560, 0]]
  turn_radius_m: 85
traffic:
  - vessel: {based_on: cruiser, drawing: {hull_colour: "#27476b", deck_colour: "#d8dde0"}}
    at_m: [211, -2]
    heading_deg: 290
land:
  - natural: true
    outline_m: [[-240, -160], [-110, -84], [-10, -66], [70, -84], [140, -72], [205, -46], [262, -58], [320, -96],
                [400, -104], [470, -76], [540, -92], [620, -170], [700, -520], [-220, -520]]
  - natural: true
    outline_m: [[350, 112], [384, 76], [440, 68], [492, 92], [506, 146], [462, 192], [392, 186]]
  - {kind: rock, natural: true, outline_m: [[48, 58], [56, 52], [65, 59], [60, 69], [51, 68]]}
  - {kind: rock, natural: true, outline_m: [[71, 72], [76, 69], [80, 75], [74, 79]]}
buoys:
  - {kind: port, at_m: [90, -16]}
  - {kind: starboard, at_m: [90, 16]}
  - {kind: danger, at_m: [196, -14]}
  - {kind: port, at_m: [400, -20]}
  - {kind: starboard, at_m: [400, 20]}
  - {kind: port, at_m: [560, -16]}
  - {kind: starboard, at_m: [560, 16]}
