"""The rules against published tables and laboratory tests."""
