# Five minutes on a straight course in open water, in a quartering sea. For `helmsway sweep`.
title: Offshore
steering: by-wire-assist
duration_s: 300
course:
  waypoints_m: [[0, 0], [3000, 0]]
environment:
  waves: {height_m: 0.5, period_s: 4, from_deg: 225}
