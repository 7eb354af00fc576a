"""Wind, waves and current, and the load that they put on a vessel."""
