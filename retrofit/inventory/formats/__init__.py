"""Bytes to grids of cells, as the user sees them."""
