"""Cells to typed columns, with a problem for each that cannot be read."""
