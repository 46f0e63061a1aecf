"""Moves a text DXF by rewriting its numbers in place, so that every other byte stays.

`tags` reads the file in chunks, and `structure` finds its entities. `overview` is a first pass over them, and
`rewriting` the second. Each module of `entities` says which numbers of its entities are points, lengths and angles, in
the terms of `geometry`. `moving` takes those through a `point_map`, and `bending` measures what a rigid shape loses.
`views` and `settings` are for what is not an entity.
"""
