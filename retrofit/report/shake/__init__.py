"""The report of a soil-structure analysis."""
