"""Homework with different numbers for each student: assignments, rosters, keys and marking."""
