"""One continuous surface through a grid of heights, and what is derived from it."""
