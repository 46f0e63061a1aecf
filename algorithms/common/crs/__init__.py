"""Datums, datum shifts, and the CRSs that we read and make."""
