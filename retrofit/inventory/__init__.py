"""Users' files to typed columns, with the problems found in them."""
