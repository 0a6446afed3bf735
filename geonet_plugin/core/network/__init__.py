"""Geodetic networks: adjustment, its statistics, and design."""
