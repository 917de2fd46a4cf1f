"""Sheets of plane forces with couples, in each arrangement that has a course of its own."""

from tests.support import THREE_FORCES

COUPLE = {"at": ["1 m", "0 m"], "moment": "3 kN*m"}
LOAD = {"at": ["2 m", "0 m"], "force": "5 kN", "angle": "-70 deg"}
PIN_AND_ROLLER = [{"at": ["0 m", "0 m"]}, {"at": ["4 m", "0 m"], "roller": "90 deg"}]
FRAME = {"kind": "forces", "supports": [{"at": ["0 m", "0 m"]}, {"at": ["6 m", "0 m"]}], "hinge": ["3 m", "3 m"]}
ON_THE_RIGHT = {"at": ["5 m", "3 m"], "moment": "-4 kN*m"}
OPPOSED = [
    {"at": ["0 m", "0 m"], "force": "4 kN", "angle": "-90 deg"},
    {"at": ["2 m", "0 m"], "force": "4 kN", "angle": "90 deg"},
]

WITH_COUPLES = {
    "a resultant": {**THREE_FORCES, "couples": [COUPLE]},
    "no resultant": {"kind": "forces", "forces": OPPOSED, "couples": [COUPLE]},
    "a load and a couple": {"kind": "forces", "forces": [LOAD], "couples": [COUPLE], "supports": PIN_AND_ROLLER},
    "a couple alone": {"kind": "forces", "forces": [], "couples": [COUPLE], "supports": PIN_AND_ROLLER},
    "three links": {
        **THREE_FORCES,
        "couples": [COUPLE],
        "supports": [
            {"at": ["0 m", "0 m"], "roller": "60 deg"},
            {"at": ["1 m", "0 m"], "roller": "120 deg"},
            {"at": ["3 m", "0 m"], "roller": "90 deg"},
        ],
    },
    "a part with a couple alone": {**FRAME, "forces": [{**LOAD, "at": ["1 m", "3 m"]}], "couples": [ON_THE_RIGHT]},
    "loads on both parts": {
        **FRAME,
        "forces": [{**LOAD, "at": [f"{x} m", "3 m"]} for x in (1, 4, 5.5)],
        "couples": [COUPLE, ON_THE_RIGHT],
    },
}
