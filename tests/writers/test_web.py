import json
import os
import re
import shutil
import subprocess
from html import unescape

import pdfplumber
import pytest

import statics
from tests.support import DRUM, ENGINE, document, evaluated
from tests.writers.test_export import AXLE_MM, HOSTILE, MM, TO_SCALE, pdf_spans

BROWSER = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
STUDENT = """<script>
const seen = [], section = document.querySelector("section"), look = () => seen.push({
  counter: section.querySelector("output").value,
  caption: section.querySelector(".now .caption")?.textContent,
  shown: [...section.querySelectorAll("svg")].filter(each => each.checkVisibility()).map(each => each.dataset.slide),
});
const press = label => [...section.querySelectorAll("button")].find(each => each.textContent === label).click();
look(); press("Start"); look(); press("Next"); look();
dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" })); look(); press("All"); look();
document.body.dataset.seen = JSON.stringify({ seen, title: section.querySelector("h1").textContent });
</script>"""


def browse(path, task):
    flags = ["headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking", task]
    flags += ["disable-component-update", "disable-sync", f"user-data-dir={path.parent / 'profile'}"]
    flags += ["no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)  # It will not start as root otherwise.
    command = [BROWSER, *(f"--{flag}" for flag in flags), path.as_uri()]
    return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120, check=True).stdout


def test_the_page_needs_no_other_file_and_keeps_text_as_text(tmp_path):
    (path,) = statics.export(document(TO_SCALE, ENGINE, title=HOSTILE), tmp_path / "out.html")
    page = path.read_text(encoding="utf-8")
    assert not re.search(r"""(src=|href=|url\()(?!"?data:)|https?:""", page)
    assert page.count("</script>") == 1 and "<b>" not in page
    assert 'width="420mm" height="297mm" viewBox="0.000 -297.000 420 297"' in page
    assert AXLE_MM in [round(float(b) - float(a), 3) for a, b in re.findall(r'd="M(\S+) \S+?L(\S+) ', page)]
    assert all(step.caption in unescape(page) for step in evaluated(ENGINE).drawing.steps)
    assert "<td>7.750&nbsp;kN</td>" in page
    assert page.count('<svg class="slide"') == page.count("<li ")


@pytest.mark.skipif(not BROWSER, reason="Chromium is not installed")
def test_a_student_walks_through_the_steps_in_a_browser(tmp_path):
    (path,) = statics.export(document(DRUM, title=HOSTILE), tmp_path / "out.html")
    path.write_text(path.read_text(encoding="utf-8").replace("</body>", f"{STUDENT}</body>"), encoding="utf-8")
    page = browse(path, "dump-dom")
    found = json.loads(unescape(re.search(r'data-seen="([^"]*)"', page)[1]))
    counters, shown = ([each[key] for each in found["seen"]] for key in ("counter", "shown"))
    assert counters == ["12 steps", "Step 1 of 12", "Step 2 of 12", "Step 3 of 12", "12 steps"]
    assert shown == [[None], ["1"], ["2"], ["3"], [None]]
    assert "end to end" in found["seen"][2]["caption"]
    assert found["title"] == HOSTILE


@pytest.mark.skipif(not BROWSER, reason="Chromium is not installed")
def test_a_browser_prints_the_sheet_true_to_scale(tmp_path):
    (path,) = statics.export(document(TO_SCALE), tmp_path / "out.html")
    browse(path, f"print-to-pdf={tmp_path / 'out.pdf'}")
    with pdfplumber.open(tmp_path / "out.pdf") as pdf:
        assert (round(pdf.pages[0].width * MM), round(pdf.pages[0].height * MM)) == (420, 297)
        assert min(abs(span - AXLE_MM) for span in pdf_spans(pdf.pages[0])) < 0.1
