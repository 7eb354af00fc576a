format: 1
order: 10
title: Find the line
subtitle: 航路に乗れ
description: >-
  You start to starboard of the line. Ease on to it and stay there.
  Look well ahead, and take the rudder off before you arrive.
start: {north_m: 0, east_m: 18, heading_deg: 000, speed_kn: 15}
course:
  waypoints_m: [[0, 0], [480, 0]]
land:
  - natural: true
    outline_m: [[-260, -170], [-140, -105], [-50, -100], [20, -62], [85, -52], [130, -85], [190, -100],
                [250, -66], [300, -80], [340, -140], [420, -190], [470, -330], [300, -560], [-200, -560]]
  - natural: true
    outline_m: [[225, 95], [262, 58], [320, 52], [372, 74], [398, 125], [362, 178], [290, 190], [236, 152]]
  - {kind: rock, natural: true, outline_m: [[176, 70], [183, 65], [190, 71], [186, 80], [178, 79]]}
  - {kind: rock, natural: true, outline_m: [[196, 84], [201, 81], [205, 86], [200, 91]]}
  - {kind: rock, natural: true, outline_m: [[372, -72], [381, -79], [390, -70], [384, -61], [375, -63]]}
buoys:
  - {kind: port, at_m: [170, -15]}
  - {kind: starboard, at_m: [170, 26]}
  - {kind: port, at_m: [320, -15]}
  - {kind: starboard, at_m: [320, 15]}
  - {kind: port, at_m: [480, -15]}
  - {kind: starboard, at_m: [480, 15]}
