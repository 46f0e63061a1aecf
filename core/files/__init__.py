"""Survey files: reading and writing. Each part imports only those listed below it.

points/           a reader's rows as numbers: `PointFile`, and the checks of what was read
registry.py       a record for each point format, and `open_reader`, which tells a file's format
formats/          one module for each point format, with its signature, reader and writers
workbooks/        the cells of XLSX and ODS files, and what GDAL does not tell of XLS files
linework/         the lines and polygons of KOF and LandXML
base/             what every format is built from: `Reader`, `Writer`, `FileMetadata`
boundaries/       China's land-boundary files
tables/           lines into cells, and the detection of the header and the columns
text/             bytes into lines of text, and back
column_titles.py  what the title of a column means

A *header* is the row that names the columns, a *title* is one cell of it, and the *preamble* is the lines above it.
A *role* is what a column holds: name, code, north, east, height or zone.
"""
