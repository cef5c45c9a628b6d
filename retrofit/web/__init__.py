"""The local app. It calls what the command line calls, and holds no engineering."""
