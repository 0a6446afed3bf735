"""Sparse and dense factors, orderings and products. Nothing here knows of geodesy."""
