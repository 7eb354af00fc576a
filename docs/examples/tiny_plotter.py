"""The least that a plotter does: it reads the fix, and answers with a leg to steer.

Start `helmsway play straight-line --nmea`, then `python tiny_plotter.py`.
"""

import socket
import sys

from pynmeagps import calc_checksum

port = int(sys.argv[1]) if sys.argv[1:] else 10110
with socket.create_connection(("127.0.0.1", port)) as link:
    for line in link.makefile():
        fields = line.split(",")
        if fields[0] == "$GPRMC":
            print("position", *fields[3:7], "course", fields[8], flush=True)
            apb = "ECAPB,A,A,0.000,L,N,V,V,45.0,T,1,45.0,T,45.0,T,A"  # on track, steer 045°
            link.sendall(f"${apb}*{calc_checksum(apb)}\r\n".encode())
