"""Ground motion files to one component of acceleration."""
