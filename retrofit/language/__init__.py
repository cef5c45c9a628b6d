"""Rule files to checked expression trees. This package imports nothing else of retrofit."""
