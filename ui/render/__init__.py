"""Drawing. Nothing here changes a simulation."""
