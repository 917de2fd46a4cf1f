import gc
import importlib
import os
import pkgutil

from hypothesis import HealthCheck, settings

os.environ["QT_QPA_PLATFORM"] = "offscreen"
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # The tests run side by side already.
os.environ.pop("QT_SCALE_FACTOR", None)

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=int(os.environ.get("SEILECK_EXAMPLES", "24")),
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_collection_finish():
    """Hypothesis draws on the constants of all modules that are loaded, so the tests' order must not choose those."""
    for package in ("statics", "gui"):
        for module in pkgutil.walk_packages(importlib.import_module(package).__path__, f"{package}."):
            importlib.import_module(module.name)
    importlib.import_module("statics.document.recent_layouts")._MOST_KEPT = 2000  # Many tests use the same sheets.
    gc.freeze()  # Or every collection would walk through all that was imported.
    gc.set_threshold(30_000)  # As in the window.
