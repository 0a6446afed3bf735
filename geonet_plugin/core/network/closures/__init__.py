"""Misclosures: short conditions that test the observations before any adjustment."""
