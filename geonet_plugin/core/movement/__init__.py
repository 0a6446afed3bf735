"""Velocity fields by least-squares collocation."""
