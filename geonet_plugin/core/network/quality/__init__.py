"""What a solution is worth: its precision, its reliability and its conditioning."""
