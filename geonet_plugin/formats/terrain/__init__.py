"""DEMs from arrays, and what is derived from them as tables."""
