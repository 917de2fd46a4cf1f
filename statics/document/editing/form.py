"""The inspector's form, generated from a problem's fields. It is plain data, so it needs no window."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property
from inspect import get_annotations
from typing import Any, NamedTuple

from statics.document.editing.apply import spelled, value_at
from statics.document.evaluation import Evaluation
from statics.document.links import sheet_of
from statics.document.own_words import notation_of
from statics.document.paired_links import companion_of
from statics.errors import InputError, KeyPath, spell_path
from statics.instruments.items import Item
from statics.quantities.notation import COMMA, Notation
from statics.quantities.units import RATIO, Dimension
from statics.results.comparison import Comparison
from statics.schema.edits import Amount, Change, InWords, Put
from statics.schema.fields import Choice, Codec, Context, Count, Quantity, Words
from statics.schema.model import Cells, Model, OneOf, WordOrList
from statics.schema.slots import ListOf, Named, Shape, Slot, slots_of
from statics.schema.sources import link_in

ARROW = "→"
"""Begins the text of a linked field. It can be typed as = too."""
_ARITHMETIC = re.compile(r"[-+(.,\d]|(?:sqrt|sin|cos|tan)\(|pi\b")
_MOST_ITEMS = 30
"""Of a longer list the form holds this many, round the item in focus."""
_LONGEST_SYMBOL = 3
"""An item's label that is no longer needs the name of its list beside it."""
_ABOUT_THE_PAPER = ("paper", "title", "scales")
"""The first keys of such groups."""


class Entry(NamedTuple):
    """One value that can be typed or chosen. `placeholder` is what holds while it is empty."""

    path: KeyPath
    label: str
    tip: str
    codec: Codec
    text: str
    placeholder: str = ""
    optional: bool = False
    automatic: bool = False
    """Left empty it has no fixed default: the program chooses."""
    linked: str = ""
    """The value that it has through its link."""
    change: Callable[[str], Change] | None = None
    """For a measure that is no key of the document: the change that a typed text asks for."""
    read_only: bool = False
    is_measure: bool = False
    """It has a `change` or is read only, and holds a number and no name."""

    @property
    def linkable(self) -> bool:
        return isinstance(self.codec, Quantity | Count)

    @property
    def options(self) -> tuple[str, ...]:
        return self.codec.options if isinstance(self.codec, Choice) else ()


class Group(NamedTuple):
    path: KeyPath
    label: str
    tip: str
    children: tuple["Entry | Group", ...]
    removable: bool = False
    listed: bool = False
    """It is an item of a list."""
    cells: bool = False
    """Its entries are the places of one short list."""
    note: str = ""
    folded: bool = False
    """At first only its label is shown."""

    @property
    def names_itself(self) -> bool:
        """It is an item whose first field holds its label."""
        first = self.children[0] if self.listed and self.children else None
        return isinstance(first, Entry) and isinstance(first.codec, Words) and first.text == self.label


def entries(node: Entry | Group) -> Iterator[Entry]:
    if isinstance(node, Entry):
        yield node
    else:
        for child in node.children:
            yield from entries(child)


@cache
def _own_first(model: type[Model]) -> list[Slot]:
    """What a model inherits is what it has in common with others, and comes after what is its own."""
    depths = {name: -depth for depth, each in enumerate(model.__mro__[::-1]) for name in get_annotations(each)}
    return sorted(slots_of(model), key=lambda slot: depths[slot.attribute])


def _dimension_of(codec: Codec) -> Dimension:
    return codec.dimension if isinstance(codec, Quantity) else RATIO


def _says_little(group: Group) -> bool:
    """It is about the paper and not the problem, or all in it is left to the program."""
    own = list(entries(group))
    if own and own[0].path[0] in _ABOUT_THE_PAPER:
        return True
    return not any(entry.text for entry in own)


@dataclass(frozen=True)
class Form:
    evaluation: Evaluation
    focus: KeyPath = ()
    most_items: int = _MOST_ITEMS

    @cached_property
    def context(self) -> Context:
        return replace(self.evaluation.problem.context, display=self.evaluation.display)

    @property
    def notation(self) -> Notation:
        return self.evaluation.notation

    @cached_property
    def chosen(self) -> Mapping[KeyPath, Any]:
        """What the program chose where the document is silent."""
        evaluation = self.evaluation
        block = evaluation.title_block
        return {
            ("paper",): evaluation.layout.page.paper,
            ("orientation",): "portrait" if evaluation.layout.page.portrait else "landscape",
            ("title",): block.title,
            ("subtitle",): block.subtitle,
            **{
                ("scales", key): scale.spelling(evaluation.display)
                for key, scale in evaluation.layout.settable_scales.items()
            },
            **evaluation.problem.implied(),
            **evaluation.drawing.chosen,
        }

    def _groups(self) -> list[Group]:
        """The kind's own fields, and then those that every sheet has. A named group stands at its first key."""
        problem = self.evaluation.problem
        named = {key: label for label, keys in problem.groups.items() for key in keys}
        gathered: dict[object, list[Entry | Group]] = {self.evaluation.kind.title: []}
        keys = tuple(slot.key for slot in _own_first(type(problem)) if slot.key != "drawn")
        for node in self._fields(problem, (), type(problem), only=keys):
            place = self.evaluation.kind.title if isinstance(node, Entry) else node.path
            gathered.setdefault(named.get(str(node.path[0]), place), []).append(node)
        groups = []
        for label, nodes in gathered.items():
            if nodes and isinstance(nodes[0], Group) and nodes[0].path == label:
                groups.append(nodes[0])
            elif nodes:
                groups.append(Group((), str(label), "", tuple(nodes)))
        return groups

    def inputs(self) -> list[Group]:
        """The groups of the inspector. What the user drew is selected on the sheet, and listed only if it is lost."""
        groups = self._groups()
        long = [(key,) for key in self.evaluation.problem.folded]
        shown = [groups[0], *(group._replace(folded=group.path in long or _says_little(group)) for group in groups[1:])]
        if lack := self.evaluation.problem.lacks():
            keys = [{group.path[:1], *(child.path[:1] for child in group.children)} for group in shown]
            index = next((index for index, own in enumerate(keys) if lack.path[:1] in own), 0)
            reason = self.told(lack, shown[index].path or None)
            shown[index] = shown[index]._replace(note=reason[:1].upper() + reason[1:], folded=False)
        lost = [
            Group(("drawn", index), item.title.capitalize(), "", (), removable=True)
            for index, item in enumerate(self.evaluation.problem.drawn)
            if item.id in self.evaluation.drawing.lost
        ]
        if lost:
            shown.append(Group(("drawn",), "Cannot be drawn", "The warnings say why.", tuple(lost[:_MOST_ITEMS])))
        return shown

    def item(self, path: KeyPath) -> Group | None:
        """The list item or the table that a path leads into, or else its one field."""
        trail = self._trail(path)
        for node in trail:
            if isinstance(node, Group) and node.listed:
                noun = trail[0].label.removesuffix("s")
                is_symbol = node.names_itself or len(node.label) <= _LONGEST_SYMBOL
                label = f"{noun} {node.label}" if is_symbol else node.label
                return node._replace(label=label)
        if trail and isinstance(trail[0], Entry):
            return Group((), trail[0].label, "", (trail[0],))
        return trail[0] if trail and isinstance(trail[0], Group) else None

    def _trail(self, path: KeyPath) -> list[Entry | Group]:
        """The groups that a path leads through, and its entry."""
        problem = self.evaluation.problem
        narrowed = replace(self, focus=path, most_items=1)
        nodes: Iterable[Entry | Group] = narrowed._fields(problem, (), type(problem), only=path[:1])
        trail: list[Entry | Group] = []
        while node := next((each for each in nodes if each.path == path[: len(each.path)]), None):
            trail.append(node)
            nodes = node.children if isinstance(node, Group) else ()
        return trail

    def told(self, error: InputError, at: KeyPath | None = None) -> str:
        """A refusal, with its place unless that is the field it is shown `at`."""
        reason = self.notation.write(error.reason)
        if error.sheet not in ("", self.evaluation.problem.name):
            return f"in the linked sheet '{error.sheet}', {spell_path(error.path)}: {reason}"
        here = not error.path or (at is not None and error.path[: len(at)] == at)
        return reason if here else self.in_words(f"{spell_path(error.path)}: {reason}")

    def fixing_scales(self) -> Change:
        chosen = self.chosen
        return Change(
            "Fix scales",
            tuple(Put(path, chosen[path]) for path in chosen if path[0] in ("scales", "paper", "orientation")),
        )

    def in_words(self, text: str) -> str:
        """A message with the keys in it named as the inspector names them, and with its decimal mark."""

        def named(found: re.Match[str]) -> str:
            path = tuple(int(step) if step.isdecimal() else step for step in re.findall(r"\w+", found[0]))
            labels: list[str] = []
            for node in self._trail(path):
                if isinstance(node, Group) and node.listed and len(node.label) > 2:
                    labels = labels[:-1]  # "Rectangle 1" needs no "Parts" before it.
                if node.label:
                    labels.append(node.label)
            return " › ".join(labels) or found[0]

        return re.sub(r"\b[a-z_]+\[\d+\](?:\.\w+|\[\d+\])*|^[a-z_0-9.]+(?=: )", named, self.notation.write(text))

    def renewed(self, entry: Entry, before: Evaluation) -> Entry:
        """The entry for this sheet, of which `before` is an earlier state with the same fields."""
        if entry.change:
            return entry
        raw = value_at(self.evaluation.table, entry.path)
        if raw is None:
            chosen = self.evaluation.drawing.chosen.get(entry.path)
            same = entry.text == "" and chosen == before.drawing.chosen.get(entry.path)
        else:
            same = raw is value_at(before.table, entry.path) and not entry.linked
        slot = Slot("", "", entry.label, entry.tip, not entry.optional, None, entry.codec)
        return entry if same else self._entry(entry.path, entry.codec, slot)._replace(automatic=entry.automatic)

    def entry(self, path: KeyPath) -> Entry | None:
        return next((node for node in self._trail(path) if isinstance(node, Entry) and node.path == path), None)

    def typed(self, entry: Entry, text: str) -> Change:
        """The change that typing `text` asks for. An empty optional field goes back to its default."""
        text = text.strip()
        if entry.change:
            try:
                return entry.change(self.notation.read(text) if entry.is_measure else text)
            except InputError as error:
                raise InputError(error.reason, entry.path) from None
        table = self.evaluation.table
        parent = entry.path[:-1]
        label = f"Change {entry.label.lower() or 'value'}"
        # A table that the program chose as a whole, such as the pole, is fixed and given up as a whole.
        together = {path: value for path, value in self.evaluation.drawing.chosen.items() if path[:-1] == parent}
        if not text and (entry.optional or together):
            return Change(label, (Put(parent if together else entry.path, None),), typed=True)
        if not text:
            raise InputError("this cannot be left empty. Type a value.", entry.path)
        before = value_at(table, entry.path)
        if before is None and entry.path in together:
            before = spelled(together[entry.path], None, self.evaluation.display)
        try:
            if entry.linkable and self._is_link(text):
                value = {"link": text[1:].strip()}
            else:
                text = text.removeprefix("=").strip() if entry.linkable else text
                value = self._taken(entry.codec, text, None if link_in(before) else before)
        except InputError as error:
            raise InputError(error.reason, entry.path) from None
        others = [Put(path, other) for path, other in together.items() if value_at(table, path) is None]
        if companion := companion_of(self.evaluation.problem, spell_path(entry.path), value, self.evaluation.links):
            others.append(Put((companion.key,), {"link": companion.link}))
        return Change(label, (*others, Put(entry.path, value)), typed=True)

    def _taken(self, codec: Codec, text: str, before: Any) -> Any:
        """What is shown with a comma and confirmed as it is keeps its spelling in the file."""
        if not codec.holds_numbers:
            return codec.take(text, before, self.context)
        if self.notation.mark == COMMA and before is not None and text == self._shown(codec, before):
            return before
        return codec.take(self.notation.read(text), before, self.context)

    def _shown(self, codec: Codec, raw: Any) -> str:
        text = codec.show(raw, self.context)
        return self.notation.in_field(text) if codec.holds_numbers else text

    def _is_link(self, text: str) -> bool:
        """An equals sign can also begin arithmetic, as in a spreadsheet."""
        if text[0] not in (ARROW, "="):
            return False
        rest = text[1:].strip()
        return text[0] == ARROW or sheet_of(rest) in self.evaluation.document.names or not _ARITHMETIC.match(rest)

    def link_choices(self, entry: Entry) -> dict[str, dict[str, str]]:
        """By sheet, the results of the right sort: what each is called and how large it is, with its link."""
        evaluation = self.evaluation
        dimension = _dimension_of(entry.codec)
        choices = {}
        for index, name in enumerate(evaluation.document.names):
            problem, solution, headings = evaluation.links.solved(index)
            listed = [
                heading._replace(listed=True) for heading in headings if heading.dimension.powers == dimension.powers
            ]
            display = replace(evaluation.document.display, sizes=solution.sizes)
            rows = Comparison(listed, solution, {}).rows()
            write = notation_of(evaluation.document, problem).write
            own = {write(f"{row.label}: {row.calculated_text(display)}"): f"{name}.{row.id[1:]}" for row in rows}
            if own and index != evaluation.index:
                choices[name] = own
        return choices

    def _fields(
        self, instance: Model | None, path: KeyPath, model: type[Model], only: KeyPath | None = None
    ) -> Iterator[Entry | Group]:
        unused = instance.unused() if instance else ()
        for slot in _own_first(model):
            value = getattr(instance, slot.attribute, None)
            if value is None and isinstance(slot.shape, Cells):
                continue
            if slot.title and slot.shape and slot.key not in unused and (only is None or slot.key in only):
                yield self._node(value, (*path, slot.key), slot.shape, slot)

    def _node(self, value: Any, path: KeyPath, shape: Shape, slot: Slot) -> Entry | Group:
        slot = slot._replace(description=self.notation.write(slot.description))
        if isinstance(shape, WordOrList) and isinstance(value, tuple):
            shape = ListOf(shape.item)
        if isinstance(shape, Codec):
            return self._entry(path, shape, slot)
        if isinstance(shape, Cells):
            cells = [slot._replace(title=name, required=True, default=None) for name in shape.codecs]
            children = [
                self._entry((*path, i), codec, cells[i])
                for i, codec in enumerate(shape.codecs.values())
                if i < len(value)
            ]
            return Group(path, slot.title, slot.description, tuple(children), cells=True)
        if isinstance(shape, ListOf):
            return self._list(value or (), path, shape.item, slot)
        if isinstance(shape, Named):
            return self._list(tuple(value.values()), path, shape.item, slot)
        model = type(value) if isinstance(shape, OneOf) else shape
        assert model
        return Group(path, slot.title, slot.description, tuple(self._fields(value, path, model)))

    def _list(self, values: tuple[Any, ...], path: KeyPath, shape: Shape, slot: Slot) -> Group:
        in_focus = self.focus[: len(path)] == path and len(self.focus) > len(path)
        focused = min(int(self.focus[len(path)]), max(len(values) - 1, 0)) if in_focus else 0
        first = focused - focused % self.most_items
        shown = range(first, min(first + self.most_items, len(values)))
        problem = self.evaluation.problem
        item_slot = slot._replace(title="", required=True, default=None)
        items = []
        for index in shown:
            value = values[index]
            node = self._node(value, (*path, index), shape, item_slot)
            own = self.own_entries((*path, index))
            generated = node.children if isinstance(node, Group) else (node,)
            children = (*own, *(child for child in generated if all(child.path != each.path for each in own)))
            label = value.title.capitalize() if isinstance(value, Item) else problem.item_label(path, index)
            item = Group((*path, index), label or str(index + 1), slot.description, children, listed=True)
            items.append(item._replace(removable=problem.removable(path)))
        note = ""
        if len(shown) < len(values):
            note = f"Showing {first + 1} to {shown.stop} of {len(values)}. Select another on the sheet to see it here."
        return Group(path, slot.title, slot.description, tuple(items), note=note)

    def own_entries(self, item: KeyPath, measures: bool = False) -> list[Entry]:
        """The fields that the kind works out for an item: its measures, or else the others."""
        fields = self.evaluation.kind.own_fields(self.evaluation.problem, item)
        found = [
            Entry((*item, own.key), own.label, "", Words(), own.text, change=own.change, read_only=not own.change)
            for own in fields
            if own.is_measure == measures
        ]
        return list(map(self.as_measure, found)) if measures else found

    def as_measure(self, entry: Entry) -> Entry:
        return entry._replace(text=self.notation.write(entry.text), is_measure=True)

    def _placeholder(self, path: KeyPath, codec: Codec, slot: Slot) -> str:
        """What holds while the field is empty."""
        context = self.context
        if path in self.chosen and value_at(self.evaluation.table, path) is None:
            chosen = self.chosen[path]
            if isinstance(chosen, Amount):
                return context.display.text(*chosen, given=True)
            if isinstance(chosen, InWords):
                return chosen
            return str(chosen) if isinstance(codec, Choice) else codec.show(chosen, context)
        if isinstance(codec, Quantity) and slot.default is not None:
            return context.display.text(slot.default, codec.dimension, given=True)
        if isinstance(codec, Choice | Count) and slot.default is not None:
            return codec.show(slot.default, context)
        return ""

    def _entry(self, path: KeyPath, codec: Codec, slot: Slot) -> Entry:
        raw = value_at(self.evaluation.table, path)
        entry = Entry(path, slot.title, slot.description, codec, "", optional=not slot.required)
        if (link := link_in(raw)) is not None:
            value = self.context.spell(codec.read(raw, self.context), _dimension_of(codec), digits=6)
            return entry._replace(text=f"{ARROW} {link}", linked=self.notation.in_field(value))
        placeholder = self._placeholder(path, codec, slot)
        return entry._replace(
            text="" if raw is None else self._shown(codec, raw),
            placeholder=self.notation.in_field(placeholder) if codec.holds_numbers else placeholder,
            automatic=entry.optional and slot.default is None,
        )
