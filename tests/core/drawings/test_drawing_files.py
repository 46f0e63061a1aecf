"""The bytes of a drawing: what stays, what is refused, and damaged files."""

import codecs
import random

import pytest
from cad import ByFormula, bare_drawing, every_entity, rewritten, similarity
from oracles import ROOT

from gk_tools.core.drawings import tags
from gk_tools.core.messages import InputError

SAMPLE = (ROOT / "samples" / "xian1980_plan.dxf").read_bytes()
TURNED = similarity()[0]
SHIFTED = ByFormula(lambda x, y, z: (x + 0.1234567, y, z))


def words(data):
    """All tags but those of real numbers."""
    lines = data.split(b"\n")
    real = [*range(10, 60), *range(110, 150), *range(210, 240), *range(460, 470), *range(1010, 1060)]
    return [(code, value) for code, value in zip(lines[::2], lines[1::2]) if int(code) not in real]


def test_every_byte_that_is_not_geometry_stays(tmp_path):
    result = rewritten(SAMPLE, TURNED, tmp_path)
    assert words(result.data) == words(SAMPLE)
    assert "东湖村一组".encode("gbk") in result.data
    assert result.data.count(b"\n") == result.data.count(b"\r\n")


def test_a_map_that_moves_nothing_changes_no_entity(tmp_path):
    result = rewritten(SAMPLE, ByFormula(lambda x, y, z: (x, y, z)), tmp_path)
    assert result.data.partition(b"BLOCKS")[2].partition(b"OBJECTS")[0] in SAMPLE


@pytest.mark.parametrize(
    "respelled",
    [
        lambda data: data.replace(b"\r\n", b"\n"),
        lambda data: data.replace(b"\r\n", b"\r"),
        lambda data: data.replace(b"\r\n", b"\r\r\n"),
        lambda data: codecs.BOM_UTF8 + data,
        lambda data: b"999\r\nby hand\r\n" + data,
        lambda data: data.rstrip(),
        lambda data: data + b"\x1a\0\0 and more\n\n",
        lambda data: data.replace(b"\r\n", b" \r\n"),
    ],
)
def test_line_ends_and_marks_stay(respelled, tmp_path):
    shifted = rewritten(SAMPLE, SHIFTED, tmp_path).data
    assert rewritten(respelled(SAMPLE), SHIFTED, tmp_path).data == respelled(shifted)


@pytest.mark.parametrize(
    ("old", "new"),
    [("5.000000", "5.123457"), ("5.0000000000", "5.1234567000"), ("5.000", "5.123457"), ("5E+00", "5.123457")],
)
def test_a_coordinate_keeps_its_decimals_unless_they_are_too_few(old, new, tmp_path):
    result = rewritten(bare_drawing(f"0=POINT 10={old} 20=1.50"), SHIFTED, tmp_path)
    assert result.data == bare_drawing(f"0=POINT 10={new} 20=1.50")


@pytest.mark.parametrize("size", [64, 1000])
def test_the_size_of_the_chunks_does_not_matter(size, tmp_path, monkeypatch):
    whole = rewritten(codecs.BOM_UTF8 + SAMPLE, SHIFTED, tmp_path)
    monkeypatch.setattr(tags, "CHUNK_BYTES", size)
    assert rewritten(codecs.BOM_UTF8 + SAMPLE, SHIFTED, tmp_path) == whole


def test_a_layer_is_named_in_the_drawings_code_page(tmp_path):
    solid = "  0\r\n3DSOLID\r\n  8\r\n房屋\r\n".encode("gbk")
    assert rewritten(SAMPLE.replace(b"ENTITIES\r\n", b"ENTITIES\r\n" + solid), SHIFTED, tmp_path).warned("layer 房屋")


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"AC1032\0\0\0", "is a DWG file"),
        (b"AutoCAD Binary DXF\r\n\x1a\0", "binary DXF"),
        (SAMPLE.decode("gbk").encode("utf-16"), "UTF-16"),
        (b"", "not a DXF file"),
        (b"name,north,east\n", "not a DXF file"),
        (SAMPLE[:-30], "cut short"),
        (SAMPLE[:9000], "cut short"),
        (bare_drawing("0=POINT 10=1 20=2").replace(b" 20\n", b""), "damaged at line 1[13]"),
        (bare_drawing("0=POINT 10=1 20=2").replace(b"  0\nENDSEC\n", b""), "damaged at line 11"),
        (bare_drawing("0=POINT 67=1 10=1 20=2"), "nothing in model space"),
    ],
    ids=range(10),
)
def test_refusals(data, message, tmp_path):
    with pytest.raises(InputError, match=message):
        rewritten(data, SHIFTED, tmp_path)


def damaged(lines, chance):
    lines, at = list(lines), chance.randrange(len(lines) - 2)
    odd = [b"", b"nan", b"1e999", b"1e99", b"-1", b"0", b"1e-320", b"1,5", b"\xff\xfe", b"10", b"92", b"101", b"SEQEND"]
    kind = chance.randrange(6)
    if kind == 0:
        del lines[at:]
    elif kind == 1:
        del lines[at : at + chance.choice([1, 2, 2, 4, 20])]
    elif kind == 2:
        lines[at:at] = lines[at : at + 2]
    else:
        lines[at] = chance.choice(odd)
    return lines


def test_damaged_files_are_refused_or_rewritten_whole(tmp_path):
    """Seeded. Two marks, at both ends of the entities, must go where the formula puts them."""
    every_entity(z=35.0).saveas(tmp_path / "whole.dxf")
    head, _, rest = (tmp_path / "whole.dxf").read_bytes().replace(b"\r", b"").partition(b"ENTITIES\n")
    entities, mark = rest.partition(b"  0\nENDSEC\n")[0].splitlines(), b"  0\nPOINT\n  8\nMARK\n 10\n0\n 20\n0\n"
    tables, outcomes = b"  0\nSECTION\n  2\nTABLES" + head.partition(b"TABLES")[2] + b"ENTITIES\n", set()
    for seed in range(120):
        body = b"".join(line + b"\n" for line in damaged(entities, random.Random(seed)))
        try:
            result = rewritten(tables + mark + body + mark + b"  0\nENDSEC\n  0\nEOF\n", TURNED, tmp_path)
        except InputError:
            outcomes.add("refused")
            continue
        outcomes.add("with failures" if result.failed else "moved")
        assert result.data.count(b"MARK\n 10\n5000.000000\n 20\n3000.000000\n") == 2, seed
        assert result.data.endswith(b"EOF\n"), seed
        assert bool(result.failed) == result.warned("Not moved"), seed
    assert outcomes == {"refused", "with failures", "moved"}
