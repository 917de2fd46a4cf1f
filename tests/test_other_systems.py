"""What Windows does to pipes and open files, as far as it can be imitated."""

import errno
import io
import sys
import tomllib
from pathlib import Path

import pytest

import main as command_line
import resources
import statics
from main import main
from resources.starting_files import ascii_only
from statics import InputError
from statics.document.files.disk import write_atomically
from statics.document.importers.tables import columns_of
from statics.writers.console import spelled_for
from tests.support import ROOT


@pytest.mark.parametrize("encoding", ["cp1252", "cp437", "ascii"])
def test_piped_results_are_spelled_out_and_stay_in_their_columns(monkeypatch, encoding):
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(io.BytesIO(), encoding))
    assert main(["solve", str(resources.examples()["angle-iron"])]) == 0
    text = sys.stdout.buffer.getvalue().decode(encoding)
    assert "J1" in text and "cm^4" in text
    assert "?" not in text and "\\" not in text
    assert len({len(line) for line in text.splitlines() if line.endswith(("%", "difference"))}) == 1


def test_only_what_the_encoding_lacks_is_spelled_out():
    assert (
        spelled_for("cp1252", "Graßmann: Jₓ, σ, Δω, cm², cm⁴, 梁")
        == "Graßmann: Jx, sigma, Deltaomega, cm², cm^4, \\u6881"
    )
    assert spelled_for("utf-8", "Jₓ, σ") == "Jₓ, σ"


def test_an_example_is_written_with_its_data_and_replaces_nothing(tmp_path, capsys):
    out, trace = tmp_path / "x.toml", tmp_path / "four-stroke.csv"
    assert main(["examples", "four-stroke", "-o", str(out)]) == 0
    assert capsys.readouterr().out.splitlines() == [str(out), str(trace)]
    assert statics.solve(statics.load(out))["sheets"][0]["warnings"] == []
    assert main(["examples", "four-stroke", "-o", str(tmp_path)]) == 0
    assert (tmp_path / "four-stroke.toml").read_bytes() == out.read_bytes()
    trace.write_text("mine")
    assert main(["examples", "four-stroke", "-o", str(tmp_path / "y.toml")]) == 2
    assert main(["examples", "couple", "-o", str(out)]) == 2
    assert trace.read_text() == "mine" and "Four-stroke" in out.read_text() and not (tmp_path / "y.toml").exists()


def test_a_printed_example_works_in_any_folder_and_says_what_it_reads(tmp_path, capfdbinary):
    assert main(["examples", "four-stroke"]) == 0
    printed = capfdbinary.readouterr()
    (tmp_path / "x.toml").write_bytes(printed.out)
    assert statics.load(tmp_path / "x.toml").names == ["engine"]
    assert b"four-stroke.csv" in printed.err and b"-o four-stroke.toml" in printed.err


def test_every_example_is_the_same_in_ascii():
    for path in resources.examples().values():
        content = path.read_bytes()
        assert tomllib.loads(ascii_only(content).decode("ascii")) == tomllib.loads(content.decode())


def test_an_example_survives_powershells_redirection(tmp_path, monkeypatch, capfdbinary):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", "win32")
        assert main(["examples", "steam-engine"]) == 0
    (tmp_path / "x.toml").write_bytes(capfdbinary.readouterr().out.decode("cp850").encode("utf-16"))
    assert statics.load(tmp_path / "x.toml").settings.title.startswith("Graßmann")


@pytest.mark.parametrize("sign", ["winerror", "owner file", "windows"])
def test_a_file_that_excel_holds_has_its_own_message(tmp_path, monkeypatch, sign):
    (file := tmp_path / "trace.xlsx").write_bytes(b"old")
    error = PermissionError(errno.EACCES, "Permission denied")

    def refuse(*_):
        raise error

    with monkeypatch.context() as patch:
        if sign == "winerror":
            error.winerror = 32
        elif sign == "owner file":
            (tmp_path / "~$trace.xlsx").touch()
        else:
            patch.setattr(sys, "platform", "win32")
        patch.setattr(Path, "replace", refuse)
        patch.setattr(Path, "read_bytes", refuse)
        with pytest.raises(InputError, match=r"Excel.*unchanged\. Close it there"):
            write_atomically(file, b"new")
        with pytest.raises(InputError, match=r"Excel.*Close it there"):
            columns_of(file)
    assert file.read_bytes() == b"old"


def test_the_window_has_an_entry_that_needs_no_console(monkeypatch):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    assert project["gui-scripts"] == {"seileck-gui": "main:window"}
    opened = []
    monkeypatch.setattr("gui.application.run", lambda file, first: opened.append(file) or 0)
    monkeypatch.setattr("gc.disable", lambda: None)
    monkeypatch.setenv("OPENBLAS_NUM_THREADS", "1")
    monkeypatch.setattr(sys, "argv", ["seileck-gui", "missing.toml"])
    monkeypatch.setattr(sys, "stdout", None)
    monkeypatch.setattr(sys, "stderr", None)
    assert command_line.window() == 0
    assert opened == [Path("missing.toml")]
