"""From a fitted covariance to the field at any place."""
