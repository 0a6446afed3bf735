"""The steps of the network algorithms."""
