# The task is that of Iihama, Toyama, Ikeda, Seta and Ezaki (2013). Every threshold is ours.
format: 1
series: helmsmanship
order: 60
title: Swerve and recover
subtitle: 障害物を避けよ
description: Something looms out of the mist. Swerve round it, then regain the line without weaving.
briefing:
  - Hold your speed along the fairway. Somewhere in the mist a boat lies stopped.
  - Swerve round her to starboard, then come back to the line.
  - Settle at once. Each swing across the line costs points.
visibility_m: 140
start: {speed_kn: 15}
course:
  waypoints_m: [[0, 0], [135, 0], [190, 26], [232, 26], [287, 0], [560, 0]]
  turn_radius_m: 85
  corridor_m: 5

objectives:
  - {kind: follow, to_m: 130, text: Hold the fairway}
  - {kind: pass, mark_m: [211, -2], side: port, toward_deg: 000, min_m: 15, text: Swerve to starboard}
  - {kind: follow, name: recover, text: Regain the line and settle}
rules:
  - {kind: corridor, from_m: 330, points_per_s: 1.5}
  - {kind: weaving, from_m: 290, over_m: 2}
  - {kind: speed-limit, min_kn: 11, grace_s: 3}
hints:
  - {after: appeared, text: "Boat ahead! Starboard helm, now."}
  - {during: recover, at_s: 4, text: "Meet her early, so that she comes on to the line and stays."}
medals: {gold: 95, silver: 80, bronze: 65}

traffic:
  - vessel: {based_on: cruiser, drawing: {hull_colour: "#27476b", deck_colour: "#d8dde0"}}
    at_m: [211, -2]
    heading_deg: 290
    appears_within_m: 110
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
  - {kind: port, at_m: [400, -20]}
  - {kind: starboard, at_m: [400, 20]}
  - {kind: port, at_m: [560, -16]}
  - {kind: starboard, at_m: [560, 16]}
landmarks:
  - {kind: house, at_m: [-6, -86]}
  - {kind: lighthouse, at_m: [212, -68]}
  - {kind: house, at_m: [242, -74], heading_deg: 345}
  - {kind: house, at_m: [430, 92]}
  - {kind: house, at_m: [474, -98]}
