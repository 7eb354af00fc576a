# The fuel-loss index is Hirota's. Par is what `--pilot autopilot` makes here; the rest is ours.
format: 1
series: helmsmanship
order: 85
title: The economy run
subtitle: 省エネ操船
description: Every degree of rudder is a brake. Steer as sparingly as the optimal autopilot.
briefing:
  - Steering wastes fuel in two ways, by the rudder's drag and by a longer path.
  - Drag goes as the square of the angle, so 2° held long beats 10° held short.
  - Take the gates, and keep the fuel loss near the autopilot's par.
start: {speed_kn: 14}
course:
  waypoints_m: [[0, 0], [40, -190], [190, -370], [200, -620], [290, -790]]
  turn_radius_m: 260
  corridor_m: 12
environment:
  wind: {speed_kn: 10, gust_kn: 14, from_deg: 010}
  waves: {height_m: 0.25, period_s: 3, from_deg: 010}

objectives: [gates]
rules:
  - {kind: fuel-loss, par: 0.0017, points: 6}
  - {kind: corridor, fail_m: 80}
  - {kind: time-limit, par_s: 140}
hints:
  - {text: "The corridor is wide, and it is there to be used. Small, early touches of {helm}."}
  - {along_m: 110, text: "Start the bend now, with two or three degrees, and let her come round slowly."}
  - {along_m: 480, text: "A small error costs almost nothing. Putting it right in a hurry costs a lot."}
medals: {gold: 90, silver: 80, bronze: 65}

pilot: autopilot

land:
  - natural: true
    outline_m: [[635, 383], [202, 302], [84, 185], [42, 95], [52, 54], [58, 12], [53, -32], [54, -75], [71, -114],
                [93, -143], [109, -171], [126, -198], [158, -225], [192, -251], [217, -299], [225, -353], [233, -403],
                [243, -452], [245, -494], [241, -537], [247, -575], [269, -604], [290, -629], [304, -665],
                [317, -705], [338, -742], [357, -779], [365, -823], [463, -861], [629, -875], [1013, -660]]
  - {kind: pontoon, outline_m: [[168, -269.8], [169.5, -271.6], [197.2, -248.6], [195.6, -246.7]]}
  - natural: true
    outline_m: [[-56, -26], [-47, -18], [-38, -4], [-41, 19], [-54, 37], [-70, 40], [-82, 31], [-84, 9], [-78, -11],
                [-69, -32]]
  - natural: true
    outline_m: [[-35, -182], [-19, -174], [-5, -154], [-17, -127], [-32, -109], [-51, -109], [-70, -115], [-75, -140],
                [-70, -166], [-52, -177]]
  - natural: true
    outline_m: [[76, -384], [91, -353], [78, -318], [55, -293], [24, -275], [-2, -291], [-35, -309], [-21, -351],
                [7, -381], [44, -399]]
  - natural: true
    outline_m: [[114, -507], [139, -490], [155, -461], [143, -429], [124, -412], [100, -389], [72, -403], [71, -439],
                [68, -469], [84, -499]]
  - natural: true
    outline_m: [[123, -658], [147, -643], [163, -613], [157, -574], [133, -549], [105, -530], [84, -559], [66, -587],
                [69, -628], [95, -653]]
  - natural: true
    outline_m: [[211, -833], [224, -802], [227, -769], [215, -729], [181, -715], [151, -721], [125, -739], [133, -778],
                [145, -814], [177, -834]]
  - {kind: rock, natural: true, outline_m: [[28, -235], [29, -232], [27, -229], [24, -228], [22, -231], [25, -235]]}
  - {kind: rock, natural: true, outline_m: [[0, -220], [2, -217], [-1, -214], [-4, -215], [-3, -220]]}
  - {kind: rock, natural: true, outline_m: [[31, -253], [32, -250], [29, -246], [27, -249], [28, -253]]}
  - kind: rock
    natural: true
    outline_m: [[206, -342], [207, -337], [205, -334], [201, -332], [200, -336], [201, -341]]
  - kind: rock
    natural: true
    outline_m: [[153, -558], [156, -555], [156, -549], [152, -547], [149, -550], [149, -555]]
  - {kind: rock, natural: true, outline_m: [[140, -538], [142, -535], [142, -531], [139, -532], [138, -536]]}
landmarks:
  - {kind: shed, at_m: [210, -236], heading_deg: 297}
  - {kind: house, at_m: [192, -217], heading_deg: 298}
  - {kind: house, at_m: [223, -257], heading_deg: 305}
  - {kind: house, at_m: [176, -205], heading_deg: 306}
  - {kind: house, at_m: [235, -274], heading_deg: 322}
  - {kind: house, at_m: [218, -214], heading_deg: 311}
  - {kind: house, at_m: [235, -236], heading_deg: 301}
  - {kind: house, at_m: [85, 18], heading_deg: 270}
  - {kind: house, at_m: [97, -108], heading_deg: 295}
  - {kind: house, at_m: [144, -184], heading_deg: 295}
  - {kind: house, at_m: [266, -450], heading_deg: 288}
  - {kind: house, at_m: [325, -654], heading_deg: 300}
  - {kind: house, at_m: [-36, -145], heading_deg: 289}
  - {kind: house, at_m: [127, -446], heading_deg: 275}
  - {kind: lighthouse, at_m: [206, -800], heading_deg: 302}
buoys:
  - {kind: port, at_m: [9, -131]}
  - {kind: starboard, at_m: [44, -123]}
  - {kind: port, at_m: [102, -292]}
  - {kind: starboard, at_m: [130, -269]}
  - {kind: port, at_m: [174, -442]}
  - {kind: starboard, at_m: [210, -438]}
  - {kind: port, at_m: [192, -634]}
  - {kind: starboard, at_m: [227, -624]}
  - {kind: port, at_m: [274, -798]}
  - {kind: starboard, at_m: [306, -782]}
traffic:
  - {vessel: {based_on: cruiser, drawing: {hull_colour: "#8c2f2b"}}, at_m: [176.3, -268.8], heading_deg: 220}
  - {vessel: {based_on: runabout, drawing: {hull_colour: "#27476b"}}, at_m: [170.1, -266], heading_deg: 220}
  - {vessel: {based_on: runabout, drawing: {hull_colour: "#d9c58a"}}, at_m: [177, -260.3], heading_deg: 220}
