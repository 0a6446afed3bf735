"""Tables as surveyors keep them, restated with a row for each observation."""
