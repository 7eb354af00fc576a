format: 1
kind: ship-gear
title: Ship's gear
description: Set a rudder angle and it stays set. The pumps bring the rudder round at their own pace.
turns: {assumed: 0.75}
hand_speed_deg_s: {assumed: 360}
lag_s: {assumed: 0.5}
rate_deg_s: null
