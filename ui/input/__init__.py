"""Keyboards, gamepads and wheels, turned into actions and into commands for the vessel."""
