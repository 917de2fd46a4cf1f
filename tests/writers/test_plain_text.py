"""The user's words stay words in every export, whatever they look like."""

import csv
import json
import re
from html.parser import HTMLParser
from xml.etree import ElementTree

import ezdxf
import pdfplumber
import pytest

import main
from statics.writers.export import FORMATS
from tests.support import THREE_FORCES, text_of

WORDS = "=1+1 $x$ <b></script>"
CONTROLS = "\0\a\x1b\x85\u202e\uffff"


def sheet_saying(words):
    """Each place begins with the words, and ends in a letter of its own."""
    first, *others = THREE_FORCES["forces"]
    return {
        **THREE_FORCES,
        "title": f"{words}T{CONTROLS}",
        "name": f"{words}N{CONTROLS}",
        "task": f"{words}K{CONTROLS}",
        "forces": [{**first, "label": f"{words}L\x1b\0"}, *others],
        "drawn": [{"id": "note1", "tool": "note", "at": [30, 60], "text": f"{words}M{CONTROLS}"}],
    }


@pytest.fixture
def run(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(verb, *options, words=WORDS, status=0, **changes):
        (tmp_path / "in.toml").write_text(text_of(sheet_saying(words) | changes), encoding="utf-8")
        assert main.main([verb, "in.toml", *options]) == status
        said = "".join(capsys.readouterr())
        assert not set(said) & set(CONTROLS)
        return said

    return run


def assert_says(text, places="TKLM"):
    assert not set(text) & set(CONTROLS)
    assert [place for place in places if WORDS + place not in text] == []


def pdf_text(name, pages=slice(None)):
    with pdfplumber.open(name) as pdf:
        return ["".join(letter["text"] for letter in page.chars) for page in pdf.pages[pages]]


def test_pdf_steps_and_tiles(run):
    run("export", "-o", "out.pdf", "--steps", forces=sheet_saying(WORDS)["forces"][:2])
    assert_says(pdf_text("out.pdf", slice(-1, None))[0])
    run("export", "-o", "out.pdf", "--paper", "A3", "--tile", "A4")
    for page in pdf_text("out.pdf"):
        assert_says(page, "T")


def test_a_class_set_and_its_key(run):
    run("exercises", "-o", "class.pdf", "--key", "key.pdf", "--count", "1", paper="A3")
    for name in ("class.pdf", "key.pdf"):
        assert_says(pdf_text(name)[0], "TK")


def test_svg_and_dxf(run):
    run("export", "-o", "out.svg")
    assert_says("|".join(text.text or "" for text in ElementTree.parse("out.svg").findall(".//{*}text")))
    run("export", "-o", "out.dxf")
    assert_says("|".join(text.plain_text() for text in ezdxf.readfile("out.dxf").modelspace().query("TEXT")))


def test_a_png_is_not_stopped_by_broken_mathematics(run, tmp_path):
    run("export", "-o", "out.png", words=r"$\frac{$")
    assert (tmp_path / "out.png").read_bytes().startswith(b"\x89PNG")


def test_html(run, tmp_path):
    run("export", "-o", "out.html")
    tags, texts, parser = [], [], HTMLParser()
    parser.handle_starttag, parser.handle_data = lambda tag, _: tags.append(tag), texts.append
    parser.feed((tmp_path / "out.html").read_text(encoding="utf-8"))
    assert_says("|".join(texts))
    assert (tags.count("b"), tags.count("script")) == (0, 1)


def test_csv_holds_no_formula(run, tmp_path):
    run("export", "-o", "out.csv")
    rows = list(csv.reader((tmp_path / "out.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert {row[0] for row in rows[1:]} == {f"'{WORDS}N"}
    assert not any(cell.startswith("=") for row in rows for cell in row)


def test_the_terminal_gets_no_control_character(run):
    assert_says(run("solve"), "N")
    assert_says(run("solve", status=2, paper="\x1b[2J"), "N")
    assert json.loads(run("solve", "--json"))["sheets"][0]["name"] == f"{WORDS}N{CONTROLS}"


@pytest.mark.parametrize("ending", FORMATS)
def test_letters_that_the_typeface_lacks_are_named(run, ending):
    assert re.search("warning: .* lacks 軸 🚂", run("export", "-o", f"out{ending}", words="軸🚂"))
