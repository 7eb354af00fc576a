format: 1
based_on: by-wire
kind: by-wire-assist
title: By wire, assisted
description: By wire, but it anticipates you near hazards and smooths your hand in open water.
lead_s: {published: 0.2}  # Ikeda, Toyama, Ishiduki and Seta
lag_s: {published: 0.35}
inshore_m: {assumed: 60}
offshore_m: {assumed: 150}
blend_s: {assumed: 1}
