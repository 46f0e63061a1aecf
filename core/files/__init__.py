"""Point lists as surveyors save them: CSV, TXT, CASS .dat and KOF."""
