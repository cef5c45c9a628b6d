"""The dependency graph, its evaluation over columns, and traces. Nothing here knows about concrete."""
