"""What happens in the QGIS window, before and after a run."""
