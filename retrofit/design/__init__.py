"""Sizing of retrofit measures, by asking the engine about candidates. No formula lives here."""
