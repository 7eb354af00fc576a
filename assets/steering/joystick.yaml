format: 1
based_on: by-wire
kind: joystick
title: Joystick
description: By wire, with a joystick for docking. Point it, and she moves that way, even sideways.
ahead_kn: {assumed: 2.5}
sideways_kn: {assumed: 1}
swing_kn: {assumed: 1.5}
thrust_share: {assumed: 0.1}
response_s: {assumed: 1.8}
