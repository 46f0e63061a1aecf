"""The zone systems among the options of GRID. The dialogs need only their names, and load without this."""

from ....core.grids.zones import GK3, GK6, NTM, UTM

ZONINGS = (GK6, GK3, NTM, UTM)  # the first options
