"""Algorithms on the terrain surface."""
