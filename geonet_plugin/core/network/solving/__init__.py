"""The least-squares solution: its equations, its datum, and the two methods."""
