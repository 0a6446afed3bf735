"""The Processing algorithms: each declares parameters, reads, calls the core and writes."""
