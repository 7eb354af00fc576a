format: 1
order: 20
title: Change lanes
subtitle: 航路を移れ
description: >-
  Step across to the starboard lane, settle, and step back.
  Each turn needs a touch of opposite rudder to stop it.
start: {speed_kn: 15}
course:
  waypoints_m: [[0, 0], [130, 0], [230, 35], [380, 35], [480, 0], [640, 0]]
  turn_radius_m: 140
land:
  - natural: true
    outline_m: [[-250, 190], [-110, 110], [-20, 78], [55, 58], [115, 72], [170, 108], [250, 122], [330, 104],
                [410, 112], [480, 84], [550, 56], [620, 70], [690, 130], [820, 210], [800, 560], [-230, 560]]
  - natural: true
    outline_m: [[225, -52], [262, -22], [318, -14], [368, -30], [392, -78], [356, -132], [286, -142], [234, -106]]
  - {kind: rock, natural: true, outline_m: [[196, -40], [203, -46], [210, -39], [205, -31], [198, -33]]}
  - {kind: rock, natural: true, outline_m: [[412, -46], [418, -50], [423, -44], [417, -38]]}
buoys:
  - {kind: port, at_m: [90, -14]}
  - {kind: starboard, at_m: [90, 14]}
  - {kind: port, at_m: [265, 21]}
  - {kind: starboard, at_m: [265, 49]}
  - {kind: port, at_m: [345, 21]}
  - {kind: starboard, at_m: [345, 49]}
  - {kind: port, at_m: [520, -14]}
  - {kind: starboard, at_m: [520, 14]}
  - {kind: port, at_m: [640, -14]}
  - {kind: starboard, at_m: [640, 14]}
