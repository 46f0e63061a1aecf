"""A text names a parameter or a result as `"Label" (ID)`, because a dialog shows only labels."""

import re
from collections import defaultdict

import pytest
from support import algorithm_named
from translations import source_texts

from gk_tools.algorithms.provider import ALGORITHMS

LABELLED = re.compile(r'"([^"]+)" \(([A-Z][A-Z_0-9]+)\)')
ALSO_WORDS = {"CRS", "DEM", "RMS", "PASSED", "FAILED"}


@pytest.fixture(scope="module")
def labels():
    """For each id, its labels in all tools. A remark in brackets at a label's end is not quoted."""
    found = defaultdict(set)
    for algorithm in (algorithm_named(kind.ID) for kind in ALGORITHMS):
        for definition in (*algorithm.parameterDefinitions(), *algorithm.outputDefinitions()):
            found[definition.name()].add(re.sub(r" \([^)]*\)$", "", definition.description()))
    return found


def test_no_text_has_a_bare_id(labels):
    ids = labels.keys() - ALSO_WORDS
    assert [text for text in source_texts() if ids & set(re.findall(r"\w+", LABELLED.sub("", text)))] == []


def test_each_label_in_a_text_is_the_true_one(labels):
    written = {pair for text in source_texts() for pair in LABELLED.findall(text)}
    assert ("Leave blunders out of the fit", "DROP_BLUNDERS") in written
    assert [(label, name) for label, name in written if label not in labels[name]] == []
