"""A controller of your own: `helmsway run lane-change --pilot my_pilot.py:MyPilot`."""

from helmsway import Command


class MyPilot:
    """Steers toward the course at the gaze point, and checks the swing."""

    def __init__(self):
        self.helm_per_m = 0.06
        self.helm_per_deg_s = 0.02

    def __call__(self, sample):
        helm = self.helm_per_m * sample.preview_error_m
        helm -= self.helm_per_deg_s * sample.yaw_rate_deg_s
        return Command(helm, sample.throttle)
