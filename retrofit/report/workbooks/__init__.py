"""Spreadsheets for people: the results, and the template to fill in."""
