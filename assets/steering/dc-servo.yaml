format: 1
kind: dc-servo
title: DC servo
description: An electric motor follows the wheel, and gives a little under the rudder's load.
turns: {assumed: 1}
hand_speed_deg_s: {assumed: 720}
rate_deg_s: null
stall_torque_ratio: {assumed: 4}
loop_s: {assumed: 0.25}
field_lag_s: {assumed: 0.04}
inertia_lag_s: {assumed: 0.06}
