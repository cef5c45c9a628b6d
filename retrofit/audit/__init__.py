"""What drove a decision, and what the rules say."""
