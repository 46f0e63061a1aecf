"""The Processing provider, its algorithms and the expression functions."""
