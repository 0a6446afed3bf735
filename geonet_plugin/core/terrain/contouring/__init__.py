"""Contours and filled bands of the surface."""
