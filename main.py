"""The command line. With no verb it opens the window.

It loads the rest only once it knows what is wanted, so that each way of starting pays for its own part alone.
"""

import argparse
import gc
import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from statics import InputError, __version__
from statics.errors import suggest
from statics.writers.console import BAD_INPUT, DONE, NO_WINDOW, STOPPED, say, spell_out_on

if TYPE_CHECKING:
    from statics.document.evaluation import Evaluation

_VERBS = ("solve", "export", "exercises", "mark", "examples", "desktop")


def _verb(arguments: argparse.Namespace) -> int:
    from statics import verbs

    status: int = getattr(verbs, arguments.verb)(arguments)
    return status


def _window(arguments: argparse.Namespace) -> int:
    file: Path | None = arguments.file
    if file and not file.exists():
        could_be_verb = file.name == str(file) and not file.suffix
        hint = suggest(file.name, _VERBS) if could_be_verb else "Check the path."
        raise InputError(f"there is no such file or command. {hint}", file=str(file))
    return _open_window(file)


def _open_window(file: Path | None) -> int:
    if sys.platform == "linux" and not any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))):
        say("there is no display to open the window on. `seileck export FILE -o OUT.pdf` and `solve` need none.")
        return NO_WINDOW
    gc.disable()  # Until the window stands.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # Looking for them reads every package's metadata.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # Its threads take time to start, and the matrices are small.
    # This comes before Qt, for PySide6 reads through the source of every module that is imported after it.
    from statics.document.first_sheet import first_sheet

    return _run_window(file, first_sheet(file) if file else None)


def _run_window(file: Path | None, first: "Evaluation | None") -> int:
    try:
        from gui.application import run
    except ImportError as error:
        say(f"the window cannot start: {error}. Install that library; `export` and `solve` work without it.")
        return NO_WINDOW
    return run(file, first)


def _parser(with_verb: bool) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="seileck",
        usage="seileck [FILE]\n       seileck {solve,export,exercises,mark,examples,desktop} ...",
        description="A drawing board for graphical statics. With no command it opens the window.",
    )
    parser.add_argument("--version", action="version", version=f"seileck {__version__}")
    if with_verb:
        _add_verbs(parser)
    else:
        parser.add_argument("file", nargs="?", type=Path)
        parser.set_defaults(verb=None)
    return parser


def _add_verbs(parser: argparse.ArgumentParser) -> None:
    from statics.drawing.layout.paper import PAPERS_MM
    from statics.writers.export import FORMATS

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
    desktop = verbs.add_parser("desktop", help="on Linux, put Seileck into the applications menu")
    desktop.set_defaults(program=Path(__file__).absolute())


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    spell_out_on(sys.stdout)
    spell_out_on(sys.stderr)
    with_verb = bool(words) and words[0] in (*_VERBS, "-h", "--help")
    arguments = _parser(with_verb).parse_args(words)
    try:
        status = _verb(arguments) if arguments.verb else _window(arguments)
        sys.stdout.flush()
    except InputError as error:
        say(error)
        return BAD_INPUT
    except KeyboardInterrupt:
        say("stopped.")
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
