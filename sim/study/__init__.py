"""Experiments on people: the study file, schedules, the data folder, statistics and exports."""
