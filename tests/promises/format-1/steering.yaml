format: 1
kind: hydraulic
title: Her own helm
