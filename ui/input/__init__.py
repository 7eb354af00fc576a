"""Keyboards, gamepads and mice, turned into actions."""
