"""The bundled model: the check from Li Xiang's lecture, built from QGIS's tools and ours."""

from __future__ import annotations

import shutil
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingModelAlgorithm, QgsProcessingUtils

from ....core.messages import tr
from ...common.dialogs.groups import group_id, group_name

MODEL_FILE = Path(__file__).with_name("lecture_check.model3")


def load_model() -> QgsProcessingModelAlgorithm:
    model = QgsProcessingModelAlgorithm()
    model.fromFile(str(MODEL_FILE))
    return model


class _ToolboxModel(QgsProcessingModelAlgorithm):
    """The model with a fixed id, and a name and help in the user's language."""

    def __init__(self) -> None:
        super().__init__()
        self.fromFile(str(MODEL_FILE))

    def name(self) -> str:
        return "lecturecheck"

    def displayName(self) -> str:
        return tr("Example model: compare with QGIS")

    def shortHelpString(self) -> str:
        return tr(
            "Reprojects 34 provincial capitals to CGCS2000 zone 20 with QGIS, adds GK coordinates, and gives the "
            "differences in metres. To study or copy it: Plugins > GK Tools > Open the example model."
        )

    def helpUrl(self) -> str:
        from ...common.dialogs.help_page import help_url

        return help_url(self, [self.shortHelpString()])

    def group(self) -> str:
        return group_name(self)

    def groupId(self) -> str:
        return group_id(self)

    def createInstance(self) -> QgsProcessingModelAlgorithm:
        return _ToolboxModel()


def toolbox_model() -> QgsProcessingModelAlgorithm:
    return _ToolboxModel()


def open_in_designer(message_bar: Any) -> Any:
    """The designer, or None if the user must open it: its class is no part of QGIS's stable interface."""
    model = load_model()
    model.setSourceFilePath("")  # so that Save asks for a file name, and the plugin's copy stays whole
    try:
        from processing.modeler.ModelerDialog import ModelerDialog

        dialog = ModelerDialog.create(model)
    except (ImportError, AttributeError, TypeError):
        copy = shutil.copyfile(MODEL_FILE, QgsProcessingUtils.generateTempFilename(MODEL_FILE.name))
        message = tr("Open Processing > Model Designer, then Model > Open Model, and choose this file: {path}")
        message_bar.pushMessage(message.format(path=copy), duration=0)
        return None
    dialog.show()
    return dialog
