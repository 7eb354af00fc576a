"""Prints a benchmark's figures against their targets, and remembers any miss."""

import sys


class Targets:
    def __init__(self) -> None:
        self._missed = False

    def note(self, label: str, figure: str, verdict: str = "") -> None:
        print(f"{label:64}{figure:>16}  {verdict}".rstrip(), flush=True)

    def at_least(self, label: str, value: float, target: float, unit: str = "×") -> None:
        self._judge(label, value, unit, f"at least {target:,g}", value >= target)

    def at_most(self, label: str, value: float, target: float, unit: str = "×") -> None:
        self._judge(label, value, unit, f"at most {target:,g}", value <= target)

    def _judge(self, label: str, value: float, unit: str, target: str, met: bool) -> None:
        self._missed |= not met
        figure = f"{value:,.0f}" if value >= 100.0 else f"{value:.2f}"
        self.note(label, figure + unit, f"{'met' if met else 'MISSED'}: {target}")

    def exit(self) -> None:
        sys.exit(1 if self._missed else 0)
