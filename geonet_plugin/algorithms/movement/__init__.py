"""From station velocities to a movement map."""
