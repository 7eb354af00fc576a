format: 1
based_on: by-wire
kind: by-wire
title: Plain wheel
description: A small boat's wheel. It is quick, and stays where you leave it, so you must centre it yourself.
centres: false
