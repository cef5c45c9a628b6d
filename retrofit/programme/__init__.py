"""A run, prices and a budget to steps by year, as data."""
