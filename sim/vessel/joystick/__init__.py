"""The docking joystick's control unit: from a wanted motion to the levers, legs and thrusters."""
