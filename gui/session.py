"""The open document, its history, and what the window is showing of it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from gui.previews import Pacer
from statics.document.document import Document
from statics.document.editing.changes import revise
from statics.document.evaluation import Evaluation, evaluate
from statics.document.files.reading import checked
from statics.document.practising import with_record_of
from statics.drawing.drawing import Drawing
from statics.errors import InputError, KeyPath
from statics.quantities.notation import Notation
from statics.schema.edits import Change


class Target(NamedTuple):
    """Something that can be selected: a handle, a mark, or both, and the input behind it."""

    handle: str = ""
    mark: str = ""
    item: KeyPath = ()


def _renewed(targets: Sequence[Target], drawing: Drawing) -> Iterator[Target]:
    """Those that are still there. A drawn item may have changed its place in the list, and its handles."""
    handles = {handle.id: handle for handle in drawing.handles}
    for target in targets:
        handle = handles.get(target.handle)
        mark = drawing.by_id.get(target.mark)
        if target.item[:1] == ("drawn",) and (found := mark or handle):
            yield Target(handle.id if handle else "", mark.id if mark else "", found.item)
        elif (handle or not target.handle) and (mark or not target.mark):
            yield target


class _Memory(NamedTuple):
    label: str
    document: Document
    sheet: int


class Session(QObject):
    """`evaluation` is the current sheet as the document has it. `shown` differs from it during a drag or a preview."""

    changed = Signal()
    """The document or the current sheet is another."""
    previewed = Signal()
    redrawn = Signal()
    """The paper shows another frame. During a drag that happens more often than `previewed`."""
    refused = Signal(InputError)
    noticed = Signal(str)
    rescaled = Signal(Change)
    """A drag ended in other scales. It comes with the change that would bring the old ones back."""
    begun = Signal(object)
    """The user has asked for a new sheet, with this `Start`."""
    stepped = Signal()
    selected = Signal()
    lit = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.evaluation = evaluate(document, 0)
        self._shown = self.evaluation
        self._shown_change: Change | None = None
        self._quick_frame: Drawing | None = None
        self._pacer = Pacer(self._catch_up)
        self.step: int | None = None
        """None shows the finished drawing."""
        self.selection: list[Target] = []
        self.lighted = ""
        """The id of the mark or the result under the pointer."""
        self.first_page_seen = 0
        self.last_page_seen: int | None = None
        """A preview need not draw the pages before and after these."""
        self.building = False
        """A tool is in hand that puts the problem together, and the sheet must not move under it."""
        self._undo: list[_Memory] = []
        self._redo: list[_Memory] = []

    @property
    def document(self) -> Document:
        return self.evaluation.document

    @property
    def notation(self) -> Notation:
        return self.evaluation.notation

    @property
    def shown(self) -> Evaluation:
        self._catch_up()
        return self._shown

    @property
    def on_paper(self) -> Drawing:
        """During a drag it may be some frames ahead of the results."""
        return self._quick_frame or self._shown.drawing

    @property
    def is_previewing(self) -> bool:
        return self._shown is not self.evaluation

    @property
    def undo_label(self) -> str:
        return self._undo[-1].label if self._undo else ""

    @property
    def redo_label(self) -> str:
        return self._redo[-1].label if self._redo else ""

    def start(self, document: Document) -> None:
        """Take up another document, with no history."""
        is_shown = document is self.document and not self.evaluation.index
        evaluation = self.evaluation if is_shown else evaluate(document, 0)
        evaluation.drawing  # noqa: B018 (a fault in drawing must show before the history is given up)
        self._undo.clear()
        self._redo.clear()
        self._show(evaluation, afresh=True)

    def show_sheet(self, index: int) -> None:
        try:
            if index != self.evaluation.index:
                self._show(evaluate(self.document, index), afresh=True)
        except InputError as error:
            self.changed.emit()
            self.refused.emit(error)

    def _show(self, evaluation: Evaluation, afresh: bool = False) -> None:
        drawing = evaluation.drawing
        self.evaluation = evaluation
        self._take_up(evaluation, None)
        if afresh or (self.step or 0) > len(drawing.steps):
            self.step = None
        self.selection = [] if afresh else list(_renewed(self.selection, drawing))
        self.changed.emit()

    def _remember(self, label: str, evaluation: Evaluation, afresh: bool = False) -> None:
        # A hint changes only the record of the help taken, which cannot be undone.
        if evaluation.document != with_record_of(evaluation.document, self.document):
            self._undo.append(_Memory(label.partition("/")[0], self.document, self.evaluation.index))
            self._redo.clear()
        self._show(evaluation, afresh)

    def _take_up(self, shown: Evaluation, change: Change | None) -> None:
        self._pacer.stop()
        self._shown = shown
        self._shown_change = change
        self._quick_frame = None
        self.redrawn.emit()

    def preview(self, change: Change, hold: bool = True) -> InputError | None:
        """Show a change without taking it. If it is impossible, the last good drawing stays."""
        self._take_up(self._shown, self._shown_change)
        try:
            shown = revise(self.evaluation, change, hold, self.last_page_seen).evaluation
        except InputError as error:
            return error
        self._shown = shown
        self._shown_change = change
        self.previewed.emit()
        if hold:
            self._pacer.go_on_from(shown, self.first_page_seen)
        return None

    def drag(self, change: Change) -> InputError | None:
        """A preview among many in quick succession. The paper follows at once, and the results soon after."""
        frame = self._pacer.quick_frame(change)
        if not frame:
            before = self._pacer.pending
            error = self.preview(change)
            if error and before:
                self.preview(before)
            return error
        self._quick_frame = frame
        self.redrawn.emit()
        return None

    def _catch_up(self) -> None:
        if self._pacer.pending:
            self.preview(self._pacer.pending)

    def last_possible(self) -> Change | None:
        """Of the changes that were previewed."""
        self._catch_up()
        return self._shown_change

    def end_preview(self) -> None:
        if self.is_previewing:
            self._take_up(self.evaluation, None)
            self.previewed.emit()

    def attempt(self, change: Change) -> InputError | None:
        """Take a change as one step of the history, or return why not."""
        try:
            revision = revise(self.evaluation, change, building=self.building)
        except InputError as error:
            self.end_preview()
            return error
        selection = self.selection
        self._forget_renumbered(revision.evaluation)
        self._remember(change.label, revision.evaluation)
        if selection and not self.selection:
            self.selected.emit()
        if revision.notice:
            self.noticed.emit(self.notation.write(revision.notice))
        return None

    def _forget_renumbered(self, after: Evaluation) -> None:
        """Where a list of inputs has lost an item, its indexes stand for other things."""
        lists = {key: items for key, items in self.evaluation.table.items() if isinstance(items, list | dict)}
        shortened = {key for key in lists if key != "drawn" and len(after.table.get(key, ())) < len(lists[key])}
        if shortened:
            self.lighted = ""
            self.selection = [each for each in self.selection if shortened.isdisjoint(each.item[:1])]

    def commit(self, change: Change) -> bool:
        """Like `attempt`, and tells the user of a refusal."""
        if error := self.attempt(change):
            self.refused.emit(error)
        return error is None

    def replace_document(self, label: str, document: Document, index: int | None = None) -> None:
        """A step that changes more than one sheet's table. With `index`, that sheet comes up."""
        staying = min(self.evaluation.index, len(document.sheets) - 1)
        try:
            evaluation = evaluate(checked(document), staying if index is None else index)
            evaluation.drawing  # noqa: B018 (a fault in drawing must show before the step is taken)
        except InputError as error:
            self.refused.emit(error)
            return
        self._remember(label, evaluation, afresh=index is not None)

    def relocate(self, document: Document) -> None:
        """Take the same document afresh, as it may read from another folder. That is no step to undo."""
        self._show(evaluate(document, self.evaluation.index))

    def lay_out(self) -> None:
        """Finish a sheet that has stood still under a tool. That is no step to undo."""
        if self.evaluation.provisional:
            self._show(evaluate(self.document, self.evaluation.index))

    def _travel(self, source: list[_Memory], target: list[_Memory]) -> None:
        if source:
            memory = source.pop()
            target.append(_Memory(memory.label, self.document, self.evaluation.index))
            self.selection = []
            stays = memory.sheet == self.evaluation.index
            building = self.building and stays
            document = with_record_of(self.document, memory.document)
            if building:
                document = document.with_layout(memory.sheet, self.evaluation.layout)
            self._show(evaluate(document, memory.sheet, building=building), afresh=not stays)

    def undo(self) -> None:
        self._travel(self._undo, self._redo)

    def redo(self) -> None:
        self._travel(self._redo, self._undo)

    def go_to_step(self, step: int | None) -> None:
        """After the last step comes the finished drawing."""
        if step is None or max(1, step) > len(self.evaluation.drawing.steps):
            self.step = None
        else:
            self.step = max(1, step)
        self.stepped.emit()

    def select(self, targets: Sequence[Target]) -> None:
        self.selection = list(targets)
        self.selected.emit()

    def light(self, mark_id: str) -> None:
        if mark_id != self.lighted:
            self.lighted = mark_id
            self.lit.emit()
