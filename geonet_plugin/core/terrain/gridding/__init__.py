"""DEMs from points and lines, and the filling of holes: one elastic plate, from coarse to fine."""
