"""What jobs are made of: the field job, and the grid and heights that a run names."""
