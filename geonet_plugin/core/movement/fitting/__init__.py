"""From stations to a covariance: which rows count, how much, and what they imply."""
