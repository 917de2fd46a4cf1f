"""Every tolerance, with its reason."""

AGREEMENT = 0.005
"""Drawn and calculated may differ by this part of the figure's largest quantity of that sort."""

MEASURED_AGREEMENT = 0.01
"""The same, where a measured trace is among the inputs."""

NOISE = 1e-10
"""A value this small beside the largest of its sort is rounding error, and counts as zero."""

TRUE_ZERO = 1e-4
"""Where all results of a sort vanish, they are compared against this part of what the inputs could give."""

PARALLEL = 1e-13
"""Two lines whose angle has a smaller sine do not meet."""

SAME_PLACE = 1e-6
"""Places closer than this part of the whole cannot be told apart by a construction."""

NEAREST_POLE = 1e-3
"""A pole nearer to the load line than this part of its length gives sides too steep to draw."""

POINT_MM = 0.02
"""A line shorter than this is drawn as a point."""

LEAST_LOOP = 1e-4
"""A loop with less than this part of the largest one's work is a touch of the line, not two crossings."""

SMALLEST = 1e-12
LARGEST = 1e12
"""The range of an input in SI. Inside it no product of inputs overflows or vanishes."""

SMALL_GAP = 1e-3
"""In a CAD drawing, ends nearer than this part of its size are meant to meet."""

UNSEEN_MM = 0.004
"""A curve is drawn with as few points as keep it this near to all that were constructed."""

CLOSED = 1e-7
"""A force polygon whose gap is less than this part of its length is closed. Typed angles are no more exact."""

FREE_MOTION = 1e-7
"""A motion that stretches a truss's bars by less than this part of itself is that of a mechanism."""

NEARLY_CRITICAL = 0.02
"""A truss is nearly a mechanism if moving a joint by this part of its shortest bar would make it one."""

DRAWING_MM = 0.7
DRAWING_ANGLES = 0.6, 3.0
"""How far a student's line may miss a point; and by how many degrees a long and a short one may be off."""

TOO_SHORT_MM = 2 * DRAWING_MM
"""The ends of a shorter line could not be told apart, so a student need not draw it."""

ON_A_LINE_MM = 0.01
"""A point that was constructed on a line lies this near to it. One that is farther only looks so."""

READING_MM = 0.5
READING_PART = 0.005
READING_DEGREES = 1.0
"""A student reads a ruler to half a millimetre, rounds to three digits, and reads a protractor to a degree."""

SLIP_PART = 0.02
"""A wrong answer this near to what a usual mistake would give is taken for that mistake."""

SHORTEST_READING_MM = 3.0
"""A ruler is read to about a quarter of a millimetre, so on a shorter line a percentage would mean nothing."""

MECHANISM = 1e-5
NEARLY_A_MECHANISM = 0.05
"""The lever of one support's line about the crossing of the other two, against the supports' spread. Typed angles
cannot tell the first from zero. Under the second, a load can raise reactions twenty times as large."""
