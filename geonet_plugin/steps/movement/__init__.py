"""The steps of the movement algorithms."""
