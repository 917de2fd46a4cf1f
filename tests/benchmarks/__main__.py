"""`./run bench`: speed as ratios to other programs, measured side by side in one run, and memory."""

import argparse
import json
import os
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor

TARGETS = {
    "drag_vs_matplotlib": (">=", 10),
    "drag_vs_bare_paint": ("<=", 4),
    "solve_vs_pycba": (">=", 5),
    "section_vs_sectionproperties": (">=", 20),
    "start_vs_empty_window": ("<=", 3),
    "growth_at_10x": ("<=", 12),
    "peak_mb": ("<=", 300),
}


def measure():
    from tests.benchmarks import dragging, processes, solving

    yield from solving.measure()
    yield processes.start()
    # The thousand frames take half a minute. They run beside the survey, whose timings only choose what is reported.
    with ThreadPoolExecutor() as beside:
        peak = beside.submit(processes.peak, *processes.largest())
        frames = dragging.survey(window := dragging.open_window())
    yield peak.result()
    yield from dragging.ratios(frames := dragging.closer_look(window, frames))
    yield "frames", None, frames


def main():
    parser = argparse.ArgumentParser(prog="./run bench", description=__doc__)
    parser.add_argument("--json", action="store_true", help="the figures alone, by their keys")
    parser.add_argument("--sheets", action="store_true", help="also the drag frame of every sheet")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as home:
        os.environ |= {"QT_QPA_PLATFORM": "offscreen", "XDG_CONFIG_HOME": home, "XDG_DATA_HOME": home}
        os.environ |= {"MPLBACKEND": "agg", "QT_LOGGING_RULES": "default.warning=false"}
        found = {key: (value, detail) for key, value, detail in measure()}
    if arguments.json:
        print(json.dumps({key: round(found[key][0], 2) for key in TARGETS}))
        return
    for key, (sign, target) in TARGETS.items():
        value, detail = found[key]
        met = value >= target if sign == ">=" else value <= target
        print(f"{key:<30}{value:>8.1f}  {sign} {target:<4}{'met   ' if met else 'MISSED'}  {detail}")
    for frame in found["frames"][1] * arguments.sheets:
        times = f"{frame.ours:6.1f} ms, bare {frame.bare:5.1f}, matplotlib {frame.matplotlib:6.1f}"
        print(f"{frame.sheet:<34}{frame.handle:<22}{frame.marks:>5} marks {times}")


sys.exit(main())
