format: 1
kind: by-wire
title: By wire
description: One quick turn from lock to lock. Let go, and the wheel centres itself.
turns: {assumed: 1}
ratio_at_service_speed: {assumed: 1}
hand_speed_deg_s: {assumed: 720}
encoder_counts: {assumed: 4096}
sample_s: {assumed: 0.04}
motor_lag_s: {assumed: 0.06}
rate_deg_s: null
spring_n_m: {assumed: 3}
centring_s: {assumed: 0.1}
load_n_m: {assumed: 3}
