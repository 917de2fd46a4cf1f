"""What the notice over the paper says in answer to the user's edits."""

from gui.panels.notice import Notice
from gui.session import Session
from gui.theme import sentence
from gui.toolbox import Toolbox
from statics.document.editing.form import Form
from statics.drawing.handles import Tool
from statics.errors import InputError
from statics.schema.edits import Change

_RESCALINGS_TOLD = 2


class Remarks:
    def __init__(self, session: Session, notice: Notice, toolbox: Toolbox) -> None:
        self.session = session
        self.notice = notice
        self.toolbox = toolbox
        self._rescalings = 0
        session.changed.connect(notice.pass_away)
        session.rescaled.connect(self._on_rescaled)
        session.refused.connect(self._on_refused)
        session.noticed.connect(lambda text: notice.say(text, {"Undo": session.undo}))
        toolbox.taken.connect(notice.pass_away)
        toolbox.mistakable.connect(self._offer_tool)

    def _on_refused(self, error: InputError) -> None:
        self.notice.say(sentence(Form(self.session.evaluation).told(error)))

    def _offer_tool(self, taken: Tool, meant: Tool) -> None:
        self.notice.say(
            f"What the tool {taken.label} draws is your own drawing, and no part of the problem.",
            {f"{meant.label} ({meant.key})": lambda: self.toolbox.take(meant.id)},
        )

    def _on_rescaled(self, keep: Change) -> None:
        """Said the first few times only, to show that it can be stopped."""
        self._rescalings += 1
        if self._rescalings <= _RESCALINGS_TOLD:
            self.notice.say(
                "The scales were chosen anew, so that all fits the paper.",
                {"Keep the old ones": lambda: self.session.commit(keep)},
            )
