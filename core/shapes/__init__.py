"""Lines and polygons from their elements. All lengths are in the file's unit. Each part imports only those below it.

alignment.py  a road's or railway's line, with the heights of its profile
stations.py   station equations
profile.py    grades and vertical curves
paths.py      segments joined into lines and rings
segments.py   straight lines, arcs and clothoids
shape.py      what the readers give, and the tolerances and limits

A *position* is the complex number east + north·i, so a left turn is positive. A *path* has a row of north, east and
height for each vertex; the height may be NaN.
"""
