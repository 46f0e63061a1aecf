"""What an algorithm declares: its class, parameters and help."""
