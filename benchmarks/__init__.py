"""Timings against their budgets. Run each as `python -m benchmarks.NAME`."""
