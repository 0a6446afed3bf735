"""Files of station velocities, and of their covariance."""
