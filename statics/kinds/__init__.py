"""The kinds of sheet. A new kind is one folder here, and one entry in KINDS."""

from typing import Any

from statics.kinds.axle import AXLE
from statics.kinds.blank import BLANK
from statics.kinds.crank import CRANK
from statics.kinds.flywheel import FLYWHEEL
from statics.kinds.forces import FORCES
from statics.kinds.gear import GEAR
from statics.kinds.kind import Kind
from statics.kinds.section import SECTION
from statics.kinds.waterwheel import WATERWHEEL

_ALL: tuple[Kind[Any, Any, Any], ...] = (FORCES, AXLE, SECTION, CRANK, FLYWHEEL, WATERWHEEL, GEAR, BLANK)
KINDS = {kind.name: kind for kind in _ALL}
