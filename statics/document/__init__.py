"""Documents: reading, editing and writing them, and working their sheets out."""
