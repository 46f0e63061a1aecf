"""The dialog of "Transform raster"."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import (
    QgsProcessingOutputBoolean,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
)

from ....core.messages import tr
from ...common.dialogs import declare as p
from ...common.dialogs.algorithm import Algorithm
from ..outputs import TAGS

if TYPE_CHECKING:
    from ...common.jobs.job import Job
    from ...common.running.run import Run


class TransformRaster(Algorithm):
    ID = "transformraster"
    ICON = "transform"
    TAGS = f"{TAGS},raster,orthophoto,scan,dem,dom,warp,geotiff,栅格,影像,正射影像,扫描图,四参数,七参数,растр"

    def make_job(self, run: Run) -> Job:
        from .job import RasterJob

        return RasterJob(run)

    def displayName(self) -> str:
        return tr("Transform raster")

    def paragraphs(self) -> list[str]:
        return [
            tr("Takes an orthophoto, a scanned sheet or a DEM through a transformation file."),
            tr(
                "If moving, turning and stretching the whole raster is right to a tenth of a pixel, no pixel changes. "
                "Otherwise it is resampled. Bands, data type, no-data value, masks and colour tables stay."
            ),
            tr(
                "A raster in another CRS on the source's datum is reprojected first, and one on another datum is "
                "refused. A raster that reaches well outside the common points gets a warning."
            ),
        ]

    def parameters(self) -> list[p.Parameter]:
        input_help = tr("A georeferenced file, such as a GeoTIFF, or a TIFF or JPEG with a world file.")
        north_help = tr("For programs and formats that cannot show a turned raster. It is resampled if it must turn.")
        methods = [tr("Nearest neighbour: scans and classes"), tr("Bilinear: photos and DEMs"), tr("Cubic: photos")]
        method_help = tr("Used only if it must be resampled. A colour table always gets the nearest neighbour.")
        dem_help = tr("They get the transformation's change of height. Whole numbers then become decimal numbers.")
        output_help = tr("The raster in the target system. GeoTIFF (.tif) is the safest format.")
        return [
            p.described(QgsProcessingParameterRasterLayer("INPUT", tr("Input raster")), input_help),
            p.transformation_file(tr('From "Fit transformation", "Seven parameters" or "Four parameters".')),
            p.switch("INVERSE", tr("Backwards, from target to source"), tr("The exact inverse of the transformation.")),
            p.switch("NORTH_UP", tr("North must be up"), north_help),
            p.choice("RESAMPLING", tr("Resampling"), method_help, methods),
            p.switch("IS_DEM", tr("The values are heights (DEM)"), dem_help),
            p.described(QgsProcessingParameterRasterDestination("OUTPUT", tr("Transformed")), output_help),
        ]

    def results(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputBoolean("RESAMPLED", tr("Whether it was resampled")),
            QgsProcessingOutputNumber("MAX_ERROR", tr("Largest error in position (m)")),
        ]
