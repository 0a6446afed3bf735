"""The mathematics, on numpy and scipy alone, in metres and radians."""
