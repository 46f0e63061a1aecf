"""Output layers and files, which are either whole or gone."""
