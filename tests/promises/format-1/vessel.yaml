format: 1
title: Harbour launch
length_m: {published: 18}
beam_m: 5
draught_m: 1.6
service_speed_kn: 10
rudder: {max_deg: 30}
