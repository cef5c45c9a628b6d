"""Boring logs: files to logs, logs to the structures that use them, and logs as rows for the rules."""
