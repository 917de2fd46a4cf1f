"""Teaching: what a student is asked to draw, how each line is checked, and how a problem is varied."""
