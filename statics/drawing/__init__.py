"""A drawing: marks in paper millimetres with y up, recorded once and replayed by the canvas and the writers."""
