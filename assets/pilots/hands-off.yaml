format: 1
kind: hands-off
title: Hands off
description: Nobody touches the wheel.
tuned_for: cruiser
gaze_m: 36
