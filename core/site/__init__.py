"""Designing a site grid on which a metre on the ground is a metre."""
