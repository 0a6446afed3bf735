"""Networks to and from their tables and files."""
