"""What the commands of the command line do. Each returns the exit status."""

import argparse
import json
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import resources
from resources.desktop import desktop_files
from statics.document.document import Document
from statics.document.editing.variants import model_of
from statics.document.evaluation import Evaluation, evaluate_all, solve_all
from statics.document.files.disk import write_atomically
from statics.document.files.reading import read
from statics.errors import InputError, suggest
from statics.writers.console import DISAGREEMENT, DONE, say
from statics.writers.export import Options, export_sheets
from statics.writers.report import json_report, text_report

_FEWEST_COUNTED = 4
"""Fewer pages or sheets are done too soon for a counter."""


def _report(done: int, of: int) -> None:
    if sys.stderr.isatty() and of >= _FEWEST_COUNTED:
        print(f"\r{done} of {of} " if done < of else "\r\033[K", end="", file=sys.stderr, flush=True)


def _warn(sheets: Sequence[Evaluation]) -> None:
    for sheet in sheets:
        for warning in sheet.warnings:
            say(f"warning: {sheet.document.file}: sheet '{sheet.problem.name}': {sheet.notation.write(warning)}")


def _status(sheets: Sequence[Evaluation]) -> int:
    disagreeing = [sheet.problem.name for sheet in sheets if not all(row.agrees for row in sheet.rows)]
    for name in disagreeing:
        say(f"sheet '{name}': drawn and calculated results disagree.")
    return DISAGREEMENT if disagreeing else DONE


def _document(arguments: argparse.Namespace) -> Document:
    return read(arguments.file, arguments.allow_network)


def solve(arguments: argparse.Namespace) -> int:
    sheets = solve_all(_document(arguments))
    if arguments.json:
        print(json.dumps(json_report(sheets), allow_nan=False))
    else:
        print(text_report(sheets, sys.stdout.encoding or "utf-8"))
    return _status(sheets)


def export(arguments: argparse.Namespace) -> int:
    sheets = evaluate_all(_document(arguments), arguments.sheet, arguments.paper)
    options = Options(arguments.steps, arguments.tile, arguments.mono)
    for path in export_sheets(sheets, arguments.out, options, _report):
        print(path)
    _warn(sheets)
    return _status(sheets)


def exercises(arguments: argparse.Namespace) -> int:
    from statics.writers.class_set import write_class_set
    from statics.writers.handouts import Handouts

    if not (arguments.out or arguments.files):
        raise InputError("there is nothing to write. Add -o CLASS.pdf for worksheets, --files FOLDER, or both.")
    if arguments.no_show_me and not arguments.files:
        raise InputError("--no-show-me is for the students' files. Add --files FOLDER.")
    document = _document(arguments)
    model = model_of(document, arguments.sheet)
    if len(document.sheets) > 1 and arguments.sheet is None:
        say(f"varying the sheet '{model.problem.name}'. Choose another with --sheet.")
    handouts = arguments.files and Handouts(arguments.files, model.problem.show_me and not arguments.no_show_me)
    written = write_class_set(
        model, arguments.count, arguments.seed, arguments.out, arguments.key, arguments.mono, _report, handouts
    )
    for path in written:
        print(path)
    _warn([model])
    return DONE


def mark(arguments: argparse.Namespace) -> int:
    from statics.writers import class_marks

    if arguments.out:
        class_marks.check_name(arguments.out)
    work = class_marks.marks_of(arguments.places, arguments.given, _report)
    if arguments.out:
        class_marks.write_marks(work, arguments.out)
    if arguments.json:
        print(json.dumps(class_marks.json_marks(work), allow_nan=False))
    else:
        print(class_marks.text_marks(work, sys.stdout.encoding or "utf-8"))
    return DONE


def _print_example(name: str, example: Document) -> None:
    from resources.starting_files import ascii_only, data_files, standing_alone  # tomlkit would slow the start.

    content = standing_alone(example)
    if sys.platform == "win32" and not sys.stdout.isatty():
        content = ascii_only(content)
    sys.stdout.buffer.write(content)
    for file in data_files(example):
        say(
            f"this example reads {file} from where Seileck is installed. For a copy of both, to change or to pass "
            f"on, use `seileck examples {name} -o {name}.toml`."
        )


def examples(arguments: argparse.Namespace) -> int:
    examples = resources.examples()
    name: str | None = arguments.name
    out: Path | None = arguments.out
    if name is None and out:
        raise InputError("-o needs the name of an example. `seileck examples` lists them.")
    if name is None:
        width = max(map(len, examples)) + 2
        for each, path in examples.items():
            print(f"{each:<{width}}{read(path).settings.title}")
    elif name not in examples:
        raise InputError(f"there is no example '{name}'. {suggest(name, examples)}")
    elif out:
        from resources.starting_files import write_copy

        for path in write_copy(read(examples[name]), out / f"{name}.toml" if out.is_dir() else out):
            print(path)
    else:
        _print_example(name, read(examples[name]))
    return DONE


def desktop(arguments: argparse.Namespace) -> int:
    if sys.platform != "linux":
        raise InputError("a desktop entry is for Linux. On this system, make a shortcut to the seileck program.")
    for path, content in desktop_files([sys.executable, str(arguments.program)]).items():
        with suppress(OSError):  # Writing the file then says what is wrong.
            path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, content)
        print(path)
    return DONE
