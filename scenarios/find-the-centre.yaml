# Every threshold is ours.
format: 1
series: helmsmanship
order: 40
title: Find the centre
subtitle: 油圧操舵で中立を探せ
description: A hydraulic helm stays where it is left, and tells your hand nothing. Learn to wind it back.
briefing:
  - This wheel takes five turns from lock to lock, and does not centre itself.
  - Whatever you wind on for a bend, you must wind off again.
  - Take both bends, and settle on each straight without weaving.
steering: hydraulic
start: {speed_kn: 11}
course:
  waypoints_m: [[0, 0], [130, 0], [310, 125], [540, 125]]
  turn_radius_m: 130
  corridor_m: 5

objectives: [gates]
rules:
  - {kind: corridor, fail_m: 80}
  - {kind: weaving, over_m: 3, free: 2}
  - {kind: time-limit, par_s: 120}
hints:
  - {text: "Holding {helm} winds the wheel. Let go, and it stays there."}
  - {along_m: 60, text: "Wind on a little starboard helm, and count how long you hold it."}
  - {along_m: 135, text: "Now wind it off for just as long, and a little more to stop the swing."}
  - {along_m: 220, text: "The oil slips, so the centre wanders. Trust the bow, not the wheel."}
medals: {gold: 95, silver: 80, bronze: 65}

land:
  - natural: true
    outline_m: [[-244, -700], [-254, -260], [-164, -120], [-84, -51], [-42, -45], [0, -46], [42, -62], [84, -77],
                [146, -65], [198, -27], [230, 0], [265, 25], [294, 56], [317, 80], [346, 77], [386, 58], [428, 52],
                [470, 58], [512, 61], [554, 60], [596, 68], [638, 84], [718, 5], [808, -135], [798, -575]]
  - {kind: pontoon, outline_m: [[82.8, -46.8], [85.2, -46.8], [85.2, -82.8], [82.8, -82.8]]}
  - natural: true
    outline_m: [[-244, 700], [-254, 260], [-164, 120], [-84, 64], [-42, 50], [0, 37], [42, 50], [84, 60], [109, 61],
                [123, 81], [153, 111], [197, 121], [239, 135], [284, 165], [342, 170], [386, 167], [428, 187],
                [470, 198], [512, 191], [554, 193], [596, 193], [638, 173], [718, 245], [808, 385], [798, 825]]
  - {kind: pontoon, outline_m: [[169.5, 85.8], [171.4, 87.1], [150.9, 116.7], [148.9, 115.3]]}
  - kind: rock
    natural: true
    outline_m: [[532, 170], [528, 177], [520, 179], [511, 178], [507, 170], [512, 163], [520, 159], [527, 164]]
  - {kind: rock, natural: true, outline_m: [[196, -9], [191, -8], [185, -11], [186, -16], [191, -19], [197, -15]]}
landmarks:
  - {kind: shed, at_m: [84, -101], heading_deg: 15}
  - {kind: house, at_m: [58, -99], heading_deg: 2}
  - {kind: house, at_m: [108, -97], heading_deg: 3}
  - {kind: house, at_m: [38, -95], heading_deg: 7}
  - {kind: house, at_m: [129, -96], heading_deg: 345}
  - {kind: house, at_m: [72, -121], heading_deg: 351}
  - {kind: house, at_m: [100, -120], heading_deg: 345}
  - {kind: shed, at_m: [140, 131], heading_deg: 31}
  - {kind: house, at_m: [119, 114], heading_deg: 37}
  - {kind: house, at_m: [162, 141], heading_deg: 41}
  - {kind: house, at_m: [105, 100], heading_deg: 46}
  - {kind: house, at_m: [179, 152], heading_deg: 40}
  - {kind: house, at_m: [118, 140], heading_deg: 21}
  - {kind: house, at_m: [142, 156], heading_deg: 26}
  - {kind: house, at_m: [0, 63], heading_deg: 349}
  - {kind: house, at_m: [340, 198], heading_deg: 17}
  - {kind: lighthouse, at_m: [520, 170]}
buoys:
  - {kind: port, at_m: [80, -14]}
  - {kind: starboard, at_m: [80, 14]}
  - {kind: port, at_m: [210, 38]}
  - {kind: starboard, at_m: [194, 61]}
  - {kind: port, at_m: [271, 81]}
  - {kind: starboard, at_m: [255, 104]}
  - {kind: port, at_m: [386, 111]}
  - {kind: starboard, at_m: [386, 139]}
  - {kind: port, at_m: [540, 111]}
  - {kind: starboard, at_m: [540, 139]}
traffic:
  - {vessel: {based_on: cruiser, drawing: {hull_colour: "#27476b"}}, at_m: [87.4, -53.8], heading_deg: 90}
  - {vessel: {based_on: runabout, drawing: {hull_colour: "#27476b"}}, at_m: [81.3, -50.8], heading_deg: 90}
  - {vessel: {based_on: runabout, drawing: {hull_colour: "#27476b"}}, at_m: [81.3, -59.8], heading_deg: 90}
  - {vessel: {based_on: cruiser, drawing: {hull_colour: "#8c2f2b"}}, at_m: [169.2, 94.1], heading_deg: 305}
  - {vessel: {based_on: runabout, drawing: {hull_colour: "#27476b"}}, at_m: [165.9, 88.2], heading_deg: 305}
  - {vessel: {based_on: runabout, drawing: {hull_colour: "#2f5d50"}}, at_m: [160.8, 95.6], heading_deg: 305}
