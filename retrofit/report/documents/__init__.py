"""Each document, as HTML."""
