"""Ridges, valleys, summits, pits and saddles.

The modules speak of pits and valleys. Summits and ridges are those of the terrain upside down.
"""
