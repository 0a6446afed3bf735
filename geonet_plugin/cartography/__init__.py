"""Layer styles and the print layout."""
