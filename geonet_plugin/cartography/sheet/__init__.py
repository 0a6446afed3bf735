"""The printed map: its design, its layers, its layout and its files."""
