"""The command line. With no verb it opens the window."""

import argparse
import gc
import json
import os
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path

import resources
from resources.desktop import desktop_files
from statics import InputError, __version__
from statics.document.document import Document
from statics.document.editing.variants import model_of
from statics.document.evaluation import Evaluation, evaluate_all, solve_all
from statics.document.files.disk import write_atomically
from statics.document.files.reading import read
from statics.drawing.layout.paper import PAPERS_MM
from statics.drawing.lettering import one_line
from statics.errors import suggest
from statics.writers.console import spell_out_on
from statics.writers.export import FORMATS, Options, export_sheets
from statics.writers.report import json_report, text_report

DONE = 0
NO_WINDOW = 1
BAD_INPUT = 2
DISAGREEMENT = 3
STOPPED = 130
_FEWEST_COUNTED = 4
"""Fewer pages or sheets are done too soon for a counter."""


def _say(message: object) -> None:
    print(f"seileck: {one_line(str(message))}", file=sys.stderr)


def _report(done: int, of: int) -> None:
    if sys.stderr.isatty() and of >= _FEWEST_COUNTED:
        print(f"\r{done} of {of} " if done < of else "\r\033[K", end="", file=sys.stderr, flush=True)


def _warn(sheets: Sequence[Evaluation]) -> None:
    for sheet in sheets:
        for warning in sheet.warnings:
            _say(f"warning: {sheet.document.file}: sheet '{sheet.problem.name}': {sheet.notation.write(warning)}")


def _status(sheets: Sequence[Evaluation]) -> int:
    disagreeing = [sheet.problem.name for sheet in sheets if not all(row.agrees for row in sheet.rows)]
    for name in disagreeing:
        _say(f"sheet '{name}': drawn and calculated results disagree.")
    return DISAGREEMENT if disagreeing else DONE


def _document(arguments: argparse.Namespace) -> Document:
    return read(arguments.file, arguments.allow_network)


def _solve(arguments: argparse.Namespace) -> int:
    sheets = solve_all(_document(arguments))
    if arguments.json:
        print(json.dumps(json_report(sheets), allow_nan=False))
    else:
        print(text_report(sheets, sys.stdout.encoding or "utf-8"))
    return _status(sheets)


def _export(arguments: argparse.Namespace) -> int:
    sheets = evaluate_all(_document(arguments), arguments.sheet, arguments.paper)
    options = Options(arguments.steps, arguments.tile, arguments.mono)
    for path in export_sheets(sheets, arguments.out, options, _report):
        print(path)
    _warn(sheets)
    return _status(sheets)


def _exercises(arguments: argparse.Namespace) -> int:
    from statics.writers.class_set import write_class_set
    from statics.writers.handouts import Handouts

    if not (arguments.out or arguments.files):
        raise InputError("there is nothing to write. Add -o CLASS.pdf for worksheets, --files FOLDER, or both.")
    if arguments.no_show_me and not arguments.files:
        raise InputError("--no-show-me is for the students' files. Add --files FOLDER.")
    document = _document(arguments)
    model = model_of(document, arguments.sheet)
    if len(document.sheets) > 1 and arguments.sheet is None:
        _say(f"varying the sheet '{model.problem.name}'. Choose another with --sheet.")
    handouts = arguments.files and Handouts(arguments.files, model.problem.show_me and not arguments.no_show_me)
    written = write_class_set(
        model, arguments.count, arguments.seed, arguments.out, arguments.key, arguments.mono, _report, handouts
    )
    for path in written:
        print(path)
    _warn([model])
    return DONE


def _mark(arguments: argparse.Namespace) -> int:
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
        _say(
            f"this example reads {file} from where Seileck is installed. For a copy of both, to change or to pass "
            f"on, use `seileck examples {name} -o {name}.toml`."
        )


def _examples(arguments: argparse.Namespace) -> int:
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


def _desktop(arguments: argparse.Namespace) -> int:
    if sys.platform != "linux":
        raise InputError("a desktop entry is for Linux. On this system, make a shortcut to the seileck program.")
    for path, content in desktop_files([sys.executable, str(Path(__file__).absolute())]).items():
        with suppress(OSError):  # Writing the file then says what is wrong.
            path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, content)
        print(path)
    return DONE


def _window(arguments: argparse.Namespace) -> int:
    file: Path | None = arguments.file
    if file and not file.exists():
        could_be_verb = file.name == str(file) and not file.suffix
        hint = suggest(file.name, _VERBS) if could_be_verb else "Check the path."
        raise InputError(f"there is no such file or command. {hint}", file=str(file))
    return _open_window(file)


def _open_window(file: Path | None) -> int:
    if sys.platform == "linux" and not any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))):
        _say("there is no display to open the window on. `seileck export FILE -o OUT.pdf` and `solve` need none.")
        return NO_WINDOW
    gc.disable()  # Until the window stands.
    try:
        from gui.application import run
    except ImportError as error:
        _say(f"the window cannot start: {error}. Install that library; `export` and `solve` work without it.")
        return NO_WINDOW
    return run(file)


_VERBS: dict[str, Callable[[argparse.Namespace], int]] = {
    "solve": _solve,
    "export": _export,
    "exercises": _exercises,
    "mark": _mark,
    "examples": _examples,
    "desktop": _desktop,
}


def _parser(with_verb: bool) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="seileck",
        usage="seileck [FILE]\n       seileck {solve,export,exercises,mark,examples,desktop} ...",
        description="A drawing board for graphical statics. With no command it opens the window.",
    )
    parser.add_argument("--version", action="version", version=f"seileck {__version__}")
    if not with_verb:
        parser.add_argument("file", nargs="?", type=Path)
        parser.set_defaults(verb=None)
        return parser
    verbs = parser.add_subparsers(dest="verb", title="commands", prog="seileck")
    solve = verbs.add_parser("solve", help="print the results, drawn beside calculated")
    solve.add_argument("file", type=Path, metavar="FILE")
    solve.add_argument("--json", action="store_true", help="as JSON, in SI")
    export = verbs.add_parser("export", help="write the sheets, true to scale")
    export.add_argument("file", type=Path, metavar="FILE")
    export.add_argument("-o", dest="out", type=Path, required=True, metavar="OUT", help=f"ends in {' '.join(FORMATS)}")
    export.add_argument("--sheet", metavar="NAME", help="this sheet only")
    export.add_argument("--paper", help=f"instead of each sheet's own: {' '.join(PAPERS_MM)}")
    export.add_argument("--steps", action="store_true", help="a page for each step, with its caption")
    export.add_argument("--tile", metavar="PAPER", help="spread each sheet over pages of this size")
    exercises = verbs.add_parser("exercises", help="write a class set: a different problem for each student")
    exercises.add_argument("file", type=Path, metavar="FILE")
    exercises.add_argument("-o", dest="out", type=Path, metavar="CLASS.pdf", help="the worksheets")
    exercises.add_argument("--files", type=Path, metavar="FOLDER", help="a practice document for each student")
    exercises.add_argument("--no-show-me", action="store_true", help="those documents give only hints")
    exercises.add_argument("--key", type=Path, metavar="KEY.pdf", help="the finished sheets, and a table of answers")
    exercises.add_argument("--count", type=int, default=30, help="how many variants; by default 30")
    exercises.add_argument("--seed", type=int, default=1, help="the same number gives the same set; by default 1")
    exercises.add_argument("--sheet", metavar="NAME", help="the sheet to vary; by default the first that can be")
    for verb in (export, exercises):
        verb.add_argument("--mono", action="store_true", help="black and white, with hatching for the tints")
    for verb in (solve, export, exercises):
        verb.add_argument("--allow-network", action="store_true", help="follow the file's paths to other computers")
    mark = verbs.add_parser("mark", help="list how far each student has come, and with what help")
    mark.add_argument("places", type=Path, nargs="+", metavar="FILE_OR_FOLDER", help="the returned work")
    mark.add_argument("--set", dest="given", type=Path, metavar="FOLDER", help="as handed out, to notice changes")
    mark.add_argument("-o", dest="out", type=Path, metavar="MARKS.csv", help="write the table for a spreadsheet too")
    mark.add_argument("--json", action="store_true", help="as JSON, in SI")
    examples = verbs.add_parser("examples", help="list the examples, or print one as a starting file")
    examples.add_argument("name", nargs="?", metavar="NAME")
    examples.add_argument("-o", dest="out", type=Path, metavar="OUT", help="write it there, with its data files")
    verbs.add_parser("desktop", help="on Linux, put Seileck into the applications menu")
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    spell_out_on(sys.stdout)
    spell_out_on(sys.stderr)
    with_verb = bool(words) and words[0] in (*_VERBS, "-h", "--help")
    arguments = _parser(with_verb).parse_args(words)
    try:
        status = _VERBS.get(arguments.verb, _window)(arguments)
        sys.stdout.flush()
    except InputError as error:
        _say(error)
        return BAD_INPUT
    except KeyboardInterrupt:
        _say("stopped.")
        return STOPPED
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return DONE
    return status


def window() -> int:
    """For `seileck-gui [FILE]`. On Windows it has no console, so the window itself says what is wrong with the file."""
    return _open_window(Path(sys.argv[1]) if len(sys.argv) > 1 else None)


if __name__ == "__main__":
    sys.exit(main())
