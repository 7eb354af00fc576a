# Every threshold is ours.
format: 1
series: boats
order: 201
title: Steering in neutral
subtitle: 惰力で操船せよ
description: A yacht carries her way, and her big rudder needs no engine. Glide up the creek.
briefing:
  - Go to neutral before the first pair of buoys, and glide through the rest.
  - She steers for as long as water flows past the rudder. Much helm is a brake, so turn early.
  - Then stop her in the box. She is heavy and her engine is small, so go astern in good time.
vessel: yacht
duration_s: 240
start: {speed_kn: 4.5}
course:
  waypoints_m: [[0, 0], [38, 0], [66, 11], [102, -3], [135, -3]]
  turn_radius_m: 36
  corridor_m: 2.5

objectives:
  - {kind: gates, name: run-in, gates_m: [[[24, -5], [24, 5]]], text: Be in neutral by the first buoys}
  - {kind: gates, name: glide, gates_m: [[[67, 4], [67, 14]], [[102, -7.5], [104, 2.5]]], text: Glide through the buoys}
  - {kind: stop, name: stop, area_m: [[115, -8.5], [135, -8.5], [135, 2.5], [115, 2.5]]}
rules:
  - {kind: do-without, control: engine, during: glide, points_per_s: 3}
  - {kind: rudder-limit, max_deg: 25, during: glide, grace_s: 1}
  - {kind: corridor, during: glide, points_per_s: 0.5}
  - {kind: speed-limit, max_kn: 5, points_per_s: 2}
hints:
  - {text: "Neutral with {neutral}. Six tonnes do not stop because the engine does."}
  - {along_m: 27, text: "Turn early, with little helm. The wheel stays where you leave it."}
  - {along_m: 68, text: "The slower she goes, the more helm she needs, and the later she answers."}
  - {during: stop, along_m: 114, text: "Wheel amidships, and firmly astern. Neutral as she stops."}

pilot:
  kind: skipper
  manoeuvres:
    - {kind: follow-course, to_m: 12}
    - {kind: glide, until: glide}
    - {kind: creep, at_m: [125, -3], heading_deg: 0}

buoys:
  - {kind: port, at_m: [24, -5]}
  - {kind: starboard, at_m: [24, 5]}
  - {kind: port, at_m: [67, 4]}
  - {kind: starboard, at_m: [67, 14]}
  - {kind: port, at_m: [102, -7.5]}
  - {kind: starboard, at_m: [104, 2.5]}
  - {kind: plain, at_m: [17, 17]}
  - {kind: plain, at_m: [46, -15]}
  - {kind: plain, at_m: [75, -11]}
  - {kind: plain, at_m: [105, 18]}
land:
  - natural: true
    outline_m: [[-160, -110], [-60, -52], [-5, -32], [35, -30], [66, -22], [95, -28], [120, -26], [150, -24], [166, -4],
                [160, 22], [130, 30], [100, 32], [68, 36], [40, 28], [5, 32], [-55, 50], [-160, 120], [-160, 260],
                [340, 260], [340, -260], [-160, -260]]
  - {kind: quay, outline_m: [[112, -34], [148, -34], [148, -19], [112, -19]]}
  - {kind: pontoon, outline_m: [[112, -14], [146, -14], [146, -12], [112, -12]]}
  - {kind: pontoon, outline_m: [[143, -19], [144.5, -19], [144.5, -14], [143, -14]]}
traffic:
  - {vessel: {based_on: yacht, drawing: {hull_colour: "#27476b"}}, at_m: [9, 17]}
  - {vessel: yacht, at_m: [38, -15]}
  - {vessel: {based_on: yacht, drawing: {hull_colour: "#7b2d35"}}, at_m: [67, -11]}
  - {vessel: catamaran, at_m: [96, 18]}
  - {vessel: {based_on: yacht, drawing: {hull_colour: "#2e8b6f"}}, at_m: [124, -16.3], heading_deg: 180}
  - {vessel: runabout, at_m: [141, 12], heading_deg: 20}
landmarks:
  - {kind: shed, at_m: [124, -27], size_m: 14}
  - {kind: house, at_m: [141, -27]}
  - {kind: house, at_m: [44, 42], heading_deg: 15}
  - {kind: house, at_m: [62, -36], heading_deg: 5}
  - {kind: beacon, at_m: [0, -37], size_m: 2.5}
