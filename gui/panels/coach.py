"""In practice: what to draw or read off next, why it was wrong, then a hint, and at the last "show me"."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFormLayout, QHBoxLayout, QLineEdit, QProgressBar, QPushButton, QVBoxLayout, QWidget

from gui.panels.answer_form import AnswerForm
from gui.session import Session
from gui.theme import plain_label, set_tone
from statics.document.practising import START_OVER, show_answer, take_hint, type_answer
from statics.errors import InputError
from statics.practice.account import account, accuracy, rules_for, scale_for
from statics.practice.progress import Progress
from statics.schema.edits import Change, Put

_READ_OFF = "Measure each answer, multiply by its scale, and type it with its unit."
_HOW_TO_BEGIN = "The instrument that suits each line is put in your hand. The wheel zooms."
_LEFT_OVER = "A wrong line is still on the sheet, in red. Rub out takes it away."
_OFF_THE_SHEET = "This line would run off the sheet. With Select (V), drag your pole or your first side until it fits."


class Coach(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self.bar = QProgressBar()
        self.bar.setAccessibleName("Progress")
        self.verdict = plain_label(wrap=True)
        self.prompt = plain_label(wrap=True, bold=True)
        self.hint = plain_label(wrap=True)
        self.rules = plain_label(wrap=True)
        self.task = plain_label(wrap=True, quiet=True)
        self.author = QLineEdit(placeholderText="for the title block")
        self.author.editingFinished.connect(self.sign)
        self.author.returnPressed.connect(self.author.clearFocus)
        self.form = AnswerForm()
        self.help = QPushButton("Hint")
        self.rub = QPushButton("Rub out")
        self.again = QPushButton("Start over")
        self.rub.setToolTip("Take the wrong lines away")
        self.again.setToolTip("Take all lines and answers away. The help that was taken stays on record")
        self.help.clicked.connect(self._help)
        self.rub.clicked.connect(self._rub_out)
        self.again.clicked.connect(lambda: session.commit(START_OVER))
        self.form.typed.connect(self._on_typed)
        self.form.turned.connect(self.refresh)
        buttons = QHBoxLayout()
        for button in (self.help, self.rub, self.again):
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # The keys stay with the paper, or with an answer.
            buttons.addWidget(button)
        column = QVBoxLayout(self)
        column.setSpacing(8)
        column.addWidget(self.bar)
        column.addLayout(buttons)  # Above the words, whose length would shift the buttons under the pointer.
        for widget in (self.prompt, self.form, self.verdict, self.rules, self.hint):
            column.addWidget(widget)
        column.addStretch()
        column.addWidget(self.task)
        signature = QFormLayout()
        signature.addRow("Your name", self.author)
        column.addLayout(signature)
        session.changed.connect(self.refresh)
        self.refresh()

    def sign(self) -> None:
        """Takes up a name that has been typed."""
        name = self.author.text().strip()
        if self.author.isModified() and name != self.session.evaluation.problem.author:
            self.author.setModified(False)
            self.session.commit(Change("Sign the sheet", (Put(("author",), name or None),)))

    def _rub_out(self) -> None:
        if progress := self.session.evaluation.progress:
            self.session.commit(progress.rub_out)

    def _on_typed(self, index: int, text: str) -> None:
        progress = self.session.evaluation.progress
        if not progress or index >= len(progress.questions):
            return
        try:
            self.session.commit(type_answer(progress.questions[index], self.session.notation.read(text)))
        except InputError as doubt:
            self.session.refused.emit(doubt)

    def _at_hand(self, progress: Progress) -> tuple[str, str]:
        """What the record calls the line or the answer that comes next, and its hint."""
        if progress.open:
            return progress.open[0].id, progress.open[0].hint
        if answer := self.form.current:
            return answer.question.id, answer.question.hint
        return "", ""

    def _help(self) -> None:
        evaluation = self.session.evaluation
        if not evaluation.progress:
            return
        key, _ = self._at_hand(evaluation.progress)
        if key not in evaluation.problem.hinted:
            self.session.commit(take_hint(evaluation.problem, key))
        elif change := evaluation.show_me():
            if answer := self.form.current:
                change = show_answer(evaluation.problem, answer, evaluation.display)
            self.session.commit(change)

    def _show_lines(self, progress: Progress) -> None:
        self.bar.setFormat("%v of %m drawn")
        self.bar.setRange(0, progress.total)
        self.bar.setValue(progress.done)
        self.prompt.setText(progress.open[0].prompt)
        if progress.off_the_sheet:
            self.rules.setText(_OFF_THE_SHEET)
        else:
            evaluation = self.session.evaluation
            scale = scale_for(progress.open[0], evaluation.drawing.figures, evaluation.display)
            lines = [scale, "" if progress.verdict else _HOW_TO_BEGIN, _LEFT_OVER if progress.has_left_overs else ""]
            self.rules.setText("\n".join(filter(None, lines)))
        self.verdict.setText(progress.verdict)
        set_tone(self.verdict, "error" if progress.misses else "right")

    def _show_questions(self, progress: Progress) -> None:
        evaluation = self.session.evaluation
        count = len(progress.questions)
        self.bar.setFormat("%v of %m answered")
        self.bar.setRange(0, max(count, 1))
        self.bar.setValue(max(count, 1) - len(progress.unanswered))
        if progress.finished:
            self.prompt.setText(accuracy(evaluation.rows_for(progress)))
        else:
            self.prompt.setText(_READ_OFF)
        current = self.form.current
        self.rules.setText(rules_for(current.question, progress, evaluation.display) if current else "")
        judged = current if current and current.reason else self.form.last
        if judged and judged.typed:
            self.verdict.setText(judged.reason or judged.question.working(evaluation.display))
            set_tone(self.verdict, "right" if judged.right else "error")
        else:
            self.verdict.setText("")

    def refresh(self) -> None:
        evaluation = self.session.evaluation
        progress = evaluation.progress
        # Work on the first course has its answers without typing.
        answers = [each for each in progress.questions if each.typed or not each.right] if progress else []
        self.form.show_answers(answers, evaluation.notation)
        if progress is None:
            return
        if progress.open:
            self._show_lines(progress)
        else:
            self._show_questions(progress)
        key, hint = self._at_hand(progress)
        hinting = key in evaluation.problem.hinted
        if progress.finished:
            self.hint.setText(" ".join([*account(progress), progress.reading]))
        else:
            self.hint.setText(f"Hint: {hint}" if hinting else "")
        for label in (self.prompt, self.verdict, self.rules, self.hint):
            label.setText(evaluation.notation.write(label.text()))
        self.task.setText("" if progress.verdict else evaluation.problem.task.strip())
        self.author.setText(evaluation.problem.author)
        for label in (self.verdict, self.rules, self.hint, self.task):
            label.setVisible(bool(label.text()))
        may_show = evaluation.problem.show_me
        self.help.setText("Show me" if hinting and may_show else "Hint")
        self.help.setEnabled(not progress.finished and (may_show or not hinting))
        self.rub.setEnabled(bool(progress.wrong))
        self.again.setEnabled(bool(evaluation.problem.drawn))
