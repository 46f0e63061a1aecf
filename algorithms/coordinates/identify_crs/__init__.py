"""Which CRS is this?"""
