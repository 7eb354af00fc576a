format: 1
kind: direct
title: Direct
description: An ideal tiller. The rudder is wherever your hand is, at once.
