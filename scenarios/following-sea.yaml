# Every threshold is ours.
format: 1
series: helmsmanship
order: 80
title: A following sea
subtitle: 追い波を走れ
description: Run for shelter with the waves on the quarter, each one trying to slew her round.
briefing:
  - Each wave that lifts her stern pushes her head off, and the next pushes it back.
  - Steer for the average. Chasing every swing only makes it worse.
  - Take the gates, stay in the corridor, and never use more than 25° of rudder.
start: {speed_kn: 11}
course:
  waypoints_m: [[0, 0], [60, 290], [190, 440], [215, 600]]
  turn_radius_m: 200
  corridor_m: 7
environment:
  wind: {speed_kn: 20, gust_kn: 26, from_deg: 225}
  waves: {height_m: 1.1, period_s: 5, from_deg: 225}

objectives: [gates]
rules:
  - {kind: corridor, fail_m: 80}
  - {kind: rudder-limit, max_deg: 25, most_points: 20}
  - {kind: time-limit, par_s: 135}
hints:
  - {at_s: 2, text: "Watch the line well ahead, and let the small swings look after themselves."}
  - {along_m: 150, text: "When a swing keeps growing, meet it early with {helm}, then ease at once."}
  - {off_course_m: 9, text: "Come back gently. Hard helm on the face of a wave is how a broach starts."}
medals: {gold: 90, silver: 80, bronze: 65}

land:
  - natural: true
    outline_m: [[636, -381], [203, -301], [84, -185], [48, -96], [61, -55], [61, -13], [52, 32], [57, 74], [74, 113],
                [85, 154], [91, 196], [108, 233], [133, 253], [148, 275], [164, 311], [188, 346], [221, 384],
                [238, 436], [237, 490], [245, 531], [265, 571], [277, 611], [281, 653], [296, 693], [362, 764],
                [514, 831], [947, 753]]
  - {kind: pontoon, outline_m: [[123.3, 292.3], [124.8, 294.2], [153.1, 272], [151.7, 270.2]]}
  - kind: rock
    natural: true
    outline_m: [[55, 353], [47, 355], [41, 348], [36, 341], [42, 336], [49, 334], [55, 339], [57, 346]]
  - {kind: rock, natural: true, outline_m: [[-28, 73], [-32, 71], [-34, 65], [-30, 63], [-27, 64], [-26, 69]]}
  - {kind: rock, natural: true, outline_m: [[-42, 67], [-45, 65], [-45, 62], [-41, 61], [-40, 65]]}
  - {kind: rock, natural: true, outline_m: [[-40, 55], [-43, 53], [-43, 49], [-40, 48], [-38, 52]]}
  - {kind: rock, natural: true, outline_m: [[-3, 178], [-6, 177], [-7, 173], [-5, 170], [-1, 171], [0, 176]]}
  - {kind: rock, natural: true, outline_m: [[-12, 187], [-15, 186], [-14, 183], [-11, 183], [-9, 185]]}
  - {kind: rock, natural: true, outline_m: [[-14, 168], [-17, 167], [-17, 163], [-14, 163], [-12, 166]]}
  - {kind: rock, natural: true, outline_m: [[-8, 205], [-11, 203], [-11, 200], [-8, 199], [-6, 202]]}
  - {kind: rock, natural: true, outline_m: [[134, 434], [130, 435], [128, 431], [129, 428], [133, 428], [135, 431]]}
  - {kind: rock, natural: true, outline_m: [[115, 425], [111, 425], [110, 421], [112, 419], [116, 422]]}
  - {kind: rock, natural: true, outline_m: [[137, 446], [133, 445], [132, 442], [135, 440], [137, 442]]}
  - natural: true
    outline_m: [[115, 643], [87, 632], [57, 613], [42, 565], [44, 516], [62, 483], [89, 471], [119, 467], [136, 512],
                [154, 548], [164, 598], [140, 625]]
landmarks:
  - {kind: shed, at_m: [167, 260], heading_deg: 46}
  - {kind: house, at_m: [149, 241], heading_deg: 65}
  - {kind: house, at_m: [178, 281], heading_deg: 52}
  - {kind: house, at_m: [134, 227], heading_deg: 63}
  - {kind: house, at_m: [190, 299], heading_deg: 56}
  - {kind: house, at_m: [175, 238], heading_deg: 59}
  - {kind: house, at_m: [191, 261], heading_deg: 46}
  - {kind: house, at_m: [86, -18], heading_deg: 91}
  - {kind: house, at_m: [292, 566], heading_deg: 68}
  - {kind: lighthouse, at_m: [48, 344]}
buoys:
  - {kind: port, at_m: [37, 105]}
  - {kind: starboard, at_m: [8, 111]}
  - {kind: port, at_m: [63, 232]}
  - {kind: starboard, at_m: [34, 238]}
  - {kind: port, at_m: [128, 345]}
  - {kind: starboard, at_m: [105, 365]}
  - {kind: port, at_m: [207, 466]}
  - {kind: starboard, at_m: [179, 475]}
  - {kind: port, at_m: [230, 598]}
  - {kind: starboard, at_m: [200, 602]}
  - {kind: north, at_m: [11, 171]}
  - {kind: north, at_m: [143, 423]}
traffic:
  - {vessel: {based_on: cruiser, drawing: {hull_colour: "#8c2f2b"}}, at_m: [131.7, 291.7], heading_deg: 142}
  - {vessel: {based_on: runabout, drawing: {hull_colour: "#8c2f2b"}}, at_m: [125.5, 288.7], heading_deg: 142}
  - {vessel: {based_on: runabout, drawing: {hull_colour: "#2f5d50"}}, at_m: [132.6, 283.2], heading_deg: 142}
