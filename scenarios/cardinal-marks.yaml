# The marks are IALA's. Every threshold is ours.
format: 1
series: helmsmanship
order: 55
title: Cardinal marks
subtitle: 方位標識を読め
description: No line to follow, mist on the water, and four marks that say where the rocks are not.
briefing:
  - Pass each yellow and black mark on the side that it is named for.
  - "Cones up: pass north. Cones down: pass south."
  - "Base to base: pass east. Point to point: pass west."
show_course: false
visibility_m: 150
duration_s: 240
start: {speed_kn: 10}
course:
  waypoints_m: [[0, 0], [110, 18], [215, -14], [300, 10], [330, 100], [298, 200], [315, 290]]
  turn_radius_m: 70

objectives:
  - {kind: pass, name: east, mark_m: [110, -2], side: east, toward_deg: 000, min_m: 6, wrong_side_points: 35}
  - {kind: pass, name: west, mark_m: [215, 8], side: west, toward_deg: 000, min_m: 6, wrong_side_points: 35}
  - {kind: pass, name: north, mark_m: [306, 100], side: north, toward_deg: 090, min_m: 6, wrong_side_points: 35}
  - {kind: pass, name: south, mark_m: [320, 200], side: south, toward_deg: 090, min_m: 6, wrong_side_points: 35}
  - {kind: reach, name: home, at_m: [315, 290], within_m: 18, text: Make for the safe-water mark}
rules:
  - {kind: time-limit, par_s: 125}
hints:
  - {during: east, text: "Ahead is an east mark, its cones base to base. The safe water is east of it."}
  - {during: west, text: "Next a west mark: point to point, like a wine glass."}
  - {during: north, text: "Come round to the east. Both cones point up on a north mark."}
  - {during: south, text: "Both point down on a south mark. The cones always point to the black."}
  - {during: home, text: "Red and white stripes mean safe water all round."}

land:
  - natural: true
    outline_m: [[-120, -110], [-50, -50], [10, -42], [56, -58], [104, -62], [150, -76], [210, -84], [280, -76],
                [344, -46], [388, 14], [404, 90], [392, 150], [380, 200], [386, 256], [372, 320], [420, 420],
                [760, 420], [760, -420], [-140, -420]]
  - natural: true
    outline_m: [[168, 96], [196, 70], [232, 66], [250, 92], [246, 140], [236, 196], [204, 226], [166, 200], [150, 146]]
  - {kind: rock, natural: true, outline_m: [[116, -16], [113, -12], [108, -14], [108, -18], [113, -20]]}
  - {kind: rock, natural: true, outline_m: [[114, -31], [110, -25], [102, -27], [103, -36], [110, -39]]}
  - {kind: rock, natural: true, outline_m: [[116, -46], [114, -42], [110, -43], [110, -48], [114, -50]]}
  - {kind: rock, natural: true, outline_m: [[222, 22], [219, 25], [215, 25], [216, 20], [219, 18]]}
  - {kind: rock, natural: true, outline_m: [[219, 37], [216, 44], [207, 41], [207, 33], [216, 30]]}
  - {kind: rock, natural: true, outline_m: [[215, 52], [212, 56], [207, 55], [206, 49], [211, 47]]}
  - {kind: rock, natural: true, outline_m: [[296, 99], [293, 103], [289, 102], [289, 96], [293, 95]]}
  - {kind: rock, natural: true, outline_m: [[284, 102], [279, 109], [272, 106], [272, 98], [279, 96]]}
  - {kind: rock, natural: true, outline_m: [[266, 96], [263, 100], [259, 99], [259, 94], [263, 92]]}
  - {kind: rock, natural: true, outline_m: [[338, 204], [335, 209], [331, 206], [331, 202], [335, 200]]}
  - {kind: rock, natural: true, outline_m: [[357, 202], [352, 210], [342, 206], [343, 198], [352, 195]]}
  - {kind: rock, natural: true, outline_m: [[369, 204], [366, 208], [360, 207], [361, 201], [366, 199]]}
landmarks:
  - {kind: lighthouse, at_m: [222, 92]}
  - {kind: house, at_m: [4, -62], heading_deg: 5}
  - {kind: house, at_m: [-22, -64], heading_deg: 15}
  - {kind: house, at_m: [402, 262], heading_deg: 90}
  - {kind: house, at_m: [398, 290], heading_deg: 100}
buoys:
  - {kind: east, at_m: [110, -2]}
  - {kind: west, at_m: [215, 8]}
  - {kind: north, at_m: [306, 100]}
  - {kind: south, at_m: [320, 200]}
  - {kind: safe-water, at_m: [318, 304]}
