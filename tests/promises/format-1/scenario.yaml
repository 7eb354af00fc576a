format: 1
title: 港の入口
vessel: vessel.yaml
steering: steering.yaml
pilot: pilot.yaml
seed: 7
duration_s: 0.4
start: {north_m: 0, east_m: 10, heading_deg: 005, speed_kn: 8}
course:
  waypoints_m: [[0, 0], [600, 0], [1100, 300]]
  turn_radius_m: 120
geography: {latitude_deg: 35, longitude_deg: 139}
environment:
  current: {speed_kn: 1.0, toward_deg: 90}
  wind: {speed_kn: 12, from_deg: 270, gust_kn: 16}
  waves: {height_m: 0.5, period_s: 4, from_deg: 270}
land:
  - {kind: quay, outline_m: [[0, 200], [100, 200], [100, 220]]}
buoys:
  - {kind: port, at_m: [300, -30]}
objectives:
  - {kind: wait, for_s: 0.2}
rules: [contact]
