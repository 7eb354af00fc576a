"""The forces on one hull, and the integration of its motion."""
