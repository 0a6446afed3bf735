"""Horizontal velocities: plate rotations, the vector field and its strain."""
