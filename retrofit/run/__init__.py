"""A run: the results of an inventory under a rule book, and the folder that stores them."""
