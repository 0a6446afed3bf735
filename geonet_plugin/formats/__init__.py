"""Text files to arrays, without QGIS."""
