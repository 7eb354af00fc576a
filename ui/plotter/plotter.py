"""The game's link to a chart plotter: her instruments go out, and the plotter's route comes in."""

import errno
import math
import time
from collections.abc import Callable
from datetime import UTC, datetime

from sim.base.maths import rotate
from sim.course.course import Course
from sim.course.globe import DEFAULT_GEOGRAPHY, Projection
from sim.exchange.nmea import Leg, instrument_sentences, read_apb
from sim.files.text import reason
from sim.sailing.simulation import Simulation
from sim.sailing.track_control import TrackControl, straight_line
from sim.scenario.spec import Scenario
from sim.vessel.step import Sample
from ui.plotter.nmea_links import Address, TcpServer, UdpSender

SEND_EVERY_S = 0.2
SILENCE_S = 5.0  # with no APB for this long, the plotter's route is no longer active


class Plotter:
    """No method blocks or raises for anything that the network does. `messages` tells of it."""

    def __init__(
        self,
        tcp: Address | None = None,
        udp: Address | None = None,
        clock: Callable[[], float] = time.monotonic,
    ) -> None:
        self.steering = False
        self.server: TcpServer | None = None
        self._sender: UdpSender | None = None
        self._clock = clock
        self.news: list[str] = []
        self._said: set[str] = set()
        self._sent_s = self._heard_s = -math.inf
        self._sent: tuple[Sample, Projection] | None = None
        self._clients = 0
        self._line: Course | None = None
        self._simulation: Simulation | None = None
        self._control: TrackControl | None = None
        self._overridden = False
        if tcp is not None:
            self._serve(tcp)
        if udp is not None:
            try:
                self._sender = UdpSender(udp)
                self.news.append(f"Sending NMEA by UDP to {udp}")
            except (OSError, UnicodeError) as error:
                self.news.append(f"No NMEA to {udp}: {reason(error)}")

    def _serve(self, address: Address) -> None:
        try:
            self.server = TcpServer(address)
            self.news.append(f"Serving NMEA by TCP on {self.server.address}")
        except (OSError, UnicodeError) as error:
            in_use = getattr(error, "errno", None) == errno.EADDRINUSE
            cause = "the port is in use; --nmea-tcp picks another" if in_use else reason(error)
            self.news.append(f"No NMEA on {address}: {cause}")

    def publish(self, scenario: Scenario, sample: Sample) -> None:
        """Call it every frame, paused or not: a plotter drops a boat that falls silent."""
        now_s = self._clock()
        if self.server is not None:
            self._listen(self.server, now_s)
        if now_s - self._sent_s < SEND_EVERY_S:
            return
        chart = Projection(scenario.geography or DEFAULT_GEOGRAPHY)
        sentences = instrument_sentences(sample, chart, datetime.now(UTC))
        self._sent_s, self._sent = now_s, (sample, chart)
        if self.server is not None:
            self.server.send(sentences)
        if self._sender is not None and (failure := self._sender.send(sentences)):
            self._say_once(f"No NMEA to {self._sender.address}: {failure}")

    def _listen(self, server: TcpServer, now_s: float) -> None:
        # Not the RMC that OpenCPN sends back, nor anything else but APB.
        legs = [leg for fields in server.receive() if (leg := read_apb(fields))]
        if legs and self._sent is not None:
            self._line, self._heard_s = _line_of(legs[-1], *self._sent), now_s
            if legs[-1].magnetic:
                self._say_once("The plotter sends magnetic bearings: set it to send true ones")
        elif now_s - self._heard_s > SILENCE_S:
            self._line, self._overridden = None, False
            self._hand_back("The plotter has stopped steering: you have the helm")
        if server.bad_checksums:
            self._say_once("Ignoring NMEA sentences with a bad checksum")
        if len(server.clients) != self._clients:
            arrived, self._clients = len(server.clients) > self._clients, len(server.clients)
            self.news.append("A plotter has connected" if arrived else "A plotter has gone")

    def helm_input(self, simulation: Simulation) -> float | None:
        """The autopilot's helm for the coming step, or None while the person has it."""
        if simulation is not self._simulation:
            if self._simulation is not None:  # the line and the override were the last run's
                self._line, self._overridden = None, False
            self._simulation, self._control, self.steering = simulation, None, False
        if self._line is None or self._overridden:
            return None
        if self._control is None:
            self._control, self.steering = TrackControl(simulation), True
            self.news.append("The plotter is steering: touch the helm to take over")
        return self._control.helm_input(self._line)

    def take_over(self) -> None:
        """The person has touched the helm. It stays theirs until the route is activated anew."""
        if self.steering:
            self._overridden = True
            self._hand_back("You have the helm")

    def _hand_back(self, message: str) -> None:
        if self.steering:
            self._control, self.steering = None, False
            self.news.append(message)

    def _say_once(self, message: str) -> None:
        if message not in self._said:
            self._said.add(message)
            self.news.append(message)

    def messages(self) -> list[str]:
        """What has happened since the last call."""
        messages, self.news = self.news, []
        return messages

    def close(self) -> None:
        for link in (self.server, self._sender):
            if link is not None:
                link.close()


def _line_of(leg: Leg, seen: Sample, chart: Projection) -> Course:
    """Lay the leg on the chart from where the plotter last saw her.

    A line stays good between sentences, even at 16 times the speed, where a held error would not.
    """
    to_true_deg = float(chart.convergence_deg(chart.to_globe([seen.north_m, seen.east_m])))
    direction_rad = math.radians(leg.bearing_deg - to_true_deg)
    north_m, east_m = rotate(0.0, -leg.cross_track_m, direction_rad)
    return straight_line(seen.north_m + north_m, seen.east_m + east_m, direction_rad)
