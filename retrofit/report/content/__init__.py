"""What a report says, as data for the templates."""
