"""For the tests of the three windows."""

from contextlib import contextmanager

import pytest
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from gk_tools.core import messages


def pick(box, entry):
    """From a combo box's open list, as the user does. `entry` is an index, or a part of a title."""
    box.showPopup()  # first, since some lists are filled only then
    index = entry if isinstance(entry, int) else box.findText(entry, Qt.MatchFlag.MatchContains)
    assert 0 <= index < box.count()
    box.view().setCurrentIndex(box.model().index(index, 0))
    QTest.keyClick(box.view(), Qt.Key.Key_Return)


@contextmanager
def longer_texts():
    """Half as long again, as Russian is."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(
            messages, "_translate", lambda text: text + " ннн" * (len(text) // 8) + "н" * (len(text) % 8 // 2)
        )
        yield
