"""Sample: provincial capitals."""
