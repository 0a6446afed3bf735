"""Observations as they come from the field, made into equations that can be solved."""
