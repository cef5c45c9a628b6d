"""The two methods of analysis, and what either finds."""
