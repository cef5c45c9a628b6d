"""HTML to PDF, in this process or on workers."""
