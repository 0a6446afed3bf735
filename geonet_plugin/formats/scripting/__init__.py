"""What `api` takes from a script and gives back: plain arrays and tables in the users' units."""
