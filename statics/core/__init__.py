"""Units, errors, results, tolerances and plane geometry: what every kind of sheet shares."""
