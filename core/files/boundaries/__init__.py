"""The land-boundary TXT of China: parcels with their corners."""
