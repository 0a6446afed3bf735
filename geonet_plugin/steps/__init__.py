"""What algorithms share: the base class, the run and its outputs, groups of parameters."""
