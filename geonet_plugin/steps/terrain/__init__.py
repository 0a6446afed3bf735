"""The steps of the terrain algorithms."""
