"""Start values for points whose coordinates are not given."""
