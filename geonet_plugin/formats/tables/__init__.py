"""Tables as people save them, whatever they hold: encodings, headers, numbers and units."""
