format: 1
kind: hydraulic
title: Hydraulic
description: Five slow turns from lock to lock, with no feel. The wheel stays where you leave it.
turns: {published: 5}  # real helms take 4 to 7
hand_speed_deg_s: {assumed: 400}
lag_s: {assumed: 0.25}
backlash_deg: {assumed: 12}
slip_deg_s: {assumed: 0.6}
friction_n_m: {assumed: 0.6}
