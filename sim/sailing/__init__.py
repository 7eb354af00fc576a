"""Steps a scenario, and shows each moment of it as a snapshot."""
