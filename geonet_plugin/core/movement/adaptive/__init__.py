"""A signal and a noise whose sizes vary over the map, and the local features that they show."""
