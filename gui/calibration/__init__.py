"""The Calibration panel: common points in one table, fitted at each change."""
