# Every threshold is ours.
format: 1
series: boats
order: 207
title: Home on one engine
subtitle: 片舷機で帰港せよ
description: An engine stops in the channel. The other pushes from one side, so she will not run straight.
briefing:
  - When an engine stops she sheers toward the dead side. Hold her with the wheel.
  - She turns readily toward the dead engine, and badly away from it. Be down to 5 kn by the second pair of buoys.
  - "Berth with the live engine outside, and no thrusters: going astern on it swings her stern in."
vessel: twin-cruiser
duration_s: 420
start: {speed_kn: 8}
course:
  waypoints_m: [[-196, 12], [-116, -28], [-66, 24], [-3, 2.5]]
  turn_radius_m: 45
  corridor_m: 5
faults:
  - {what: engine, side: port, at_s: 6}

objectives:
  - {kind: wait, name: passage, for_s: 6, text: Follow the channel}
  - {kind: gates, name: channel, text: Keep her in the channel}
  - {kind: berth, name: berth, at_m: [0, 0], heading_deg: 0, side: port, gap_m: 1.5, abreast_m: 3, within_deg: 10, points_per_m: 2}
rules:
  - {kind: corridor, to_m: 150}
  - {kind: speed-limit, max_kn: 5, from_m: 120, points_per_s: 2}
  - {kind: do-without, control: thrusters}
  - {kind: contact, gentle_m_s: 0.25, points: 15, fail_m_s: 0.8}
hints:
  - {after: fault, text: "Starboard helm, and hold it there. Then ease the throttle: less push, less sheer."}
  - {along_m: 45, text: "This bend is against the live engine. Start early, with plenty of helm."}
  - {along_m: 95, faster_than_kn: 5, text: "The 5 kn limit begins at the next buoys."}
  - {during: berth, text: "In neutral she runs straight. Come in at 20°, gliding, with a click ahead now and then."}
  - {at_m: [0, 0], within_m: 11, text: "Wheel to starboard to round out. Then astern: it stops her, and swings the stern in."}

pilot:
  kind: skipper
  manoeuvres:
    - {kind: follow-course, to_m: 50}
    - {kind: follow-course, speed_kn: 4.5, to_m: 172}
    - {kind: berth-on-levers, at_m: [0, 0], heading_deg: 0, side: port, approach_deg: 20}

buoys:
  - {kind: port, at_m: [-148, -22]}
  - {kind: starboard, at_m: [-140, -6]}
  - {kind: port, at_m: [-85, -8]}
  - {kind: starboard, at_m: [-98, 4]}
land:
  - {kind: pontoon, outline_m: [[-22, -2.4], [36, -2.4], [36, 0], [-22, 0]]}
  - {kind: pontoon, outline_m: [[6, -11], [7.5, -11], [7.5, -2.4], [6, -2.4]]}
  - {kind: quay, outline_m: [[-36, -32], [56, -32], [56, 46], [46, 46], [46, -11], [-36, -11]]}
  - natural: true
    outline_m: [[-330, -60], [-240, -18], [-190, -30], [-150, -52], [-112, -56], [-80, -36], [-56, -16], [-32, -22], [50, -26],
                [52, 44], [20, 56], [-30, 56], [-72, 52], [-104, 30], [-126, 14], [-156, 28], [-200, 52], [-300, 110],
                [-330, 260], [220, 260], [220, -260], [-330, -260]]
bollards_m: [[-10, -0.3], [-5, -0.3], [5, -0.3], [10, -0.3]]
traffic:
  - {vessel: {based_on: yacht, drawing: {hull_colour: "#27476b"}}, at_m: [25, 2.1]}
  - {vessel: cruiser, at_m: [-8, -4.5], heading_deg: 180}
  - {vessel: runabout, at_m: [18, -3.8]}
  - {vessel: {based_on: yacht, drawing: {hull_colour: "#7b2d35"}}, at_m: [-14, 40], heading_deg: 10}
  - {vessel: catamaran, at_m: [16, 36], heading_deg: 10}
landmarks:
  - {kind: shed, at_m: [-14, -22], size_m: 20}
  - {kind: crane, at_m: [18, -16], heading_deg: 90, size_m: 10}
  - {kind: house, at_m: [36, -22]}
  - {kind: lighthouse, at_m: [-128, 28], size_m: 5}
  - {kind: house, at_m: [-76, -48], heading_deg: 35}
