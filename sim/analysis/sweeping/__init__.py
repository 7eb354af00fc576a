"""The parts of a sweep: its plan, one case, the workers, and the table on disk."""
