"""Processing algorithms, one a file. Each declares parameters, reads, calls the core and writes."""
