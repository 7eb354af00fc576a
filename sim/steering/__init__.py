"""Steering mechanisms: from the hand on the wheel to the angle of the rudder."""
