from tests.support import KGF, drawn, example
from tests.validation.row import Row, Topic

TOPICS = [
    Topic(
        "The load on a bearing",
        "Graßmann, *Anleitung zur Berechnung einer Dampfmaschine*, art. 225: 2350 and 1650 kg along the rod's "
        "steepest slope, and 2165 kg of weight.",
        [
            Row(
                "Resultant, measured off the polygon, kg",
                4900,
                lambda: drawn(example("bearing-load"))["resultant_size"] / KGF,
            )
        ],
    )
]
