"""Basics that every other package may use: errors, messages, events, maths and versions."""
