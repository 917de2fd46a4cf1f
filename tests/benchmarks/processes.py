"""What takes a process of its own: the start, and the memory."""

import subprocess
import sys

import resources
from tests.benchmarks.timing import side_by_side

_EMPTY = """
import os
from PySide6.QtWidgets import QApplication, QMainWindow
class Window(QMainWindow):
    def paintEvent(self, event):
        os._exit(0)
application = QApplication([])
window = Window()
window.show()
application.exec()
"""
_OURS = """
import os, sys
import main
run_window = main._run_window
def watched(*arguments):
    from gui.first_sight import FirstSight
    paint = FirstSight.paintEvent
    def painted(sight, event):
        paint(sight, event)
        os._exit(0 if sight.drawing.steps else 1)
    FirstSight.paintEvent = painted
    run_window(*arguments)
main._run_window = watched
main.main(sys.argv[1:])
"""
_PEAK = """
import resource, sys
from tests.benchmarks.dragging import drags, open_sheet, open_window
window = open_window()
open_sheet(window, sys.argv[1], int(sys.argv[2]))
next(drag for drag in drags(window) if drag.handle.field).frames(1000)
# Linux counts the memory of the process that started this one into ru_maxrss, but not into VmHWM.
if sys.platform == "linux":
    print(int(open("/proc/self/status").read().partition("VmHWM:")[2].split()[0]) * 1024)
else:
    print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
"""


def _python(source, *arguments):
    return subprocess.run(
        [sys.executable, "-c", source, *map(str, arguments)], check=True, stdout=subprocess.PIPE
    ).stdout


def start():
    file = resources.examples()["overhung-gear"]
    ours, empty = side_by_side([lambda: _python(_OURS, file), lambda: _python(_EMPTY)], 9)
    return "start_vs_empty_window", ours / empty, f"{ours:.0f} ms over {empty:.0f} ms"


def peak(example, index):
    return "peak_mb", int(_python(_PEAK, example, index)) / 1e6, f"{example}, sheet {index + 1}"
