"""The manoeuvres that the simulated skipper can carry out."""
