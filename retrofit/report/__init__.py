"""Results for people: view models, HTML and PDF."""
