"""Geodetic networks."""
