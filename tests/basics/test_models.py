"""Tables as models: their defaults, and where a fault is said to lie."""

from collections.abc import Mapping

import pytest
from pydantic import Field

from statics.errors import InputError
from statics.schema.fields import Context, Length, Text
from statics.schema.model import Model, validate


class Peg(Model):
    start: Length = Field(alias="from")
    label: Text = Field("peg")


class Rail(Model):
    pegs: tuple[Peg, ...] = Field(())
    ends: tuple[Text, Text] | None = Field(None)
    marks: Mapping[str, Length] = Field({})

    def check(self):
        if self.ends == ("a", "a"):
            raise ValueError("math domain error")


def test_a_model_knows_which_keys_were_given_and_is_equal_by_its_values():
    peg = validate(Peg, {"from": "2 m"}, Context())
    spelt_out = validate(Peg, {"label": "peg", "from": "2000 mm"}, Context())
    assert (peg.start, peg.label, peg.model_fields_set) == (2.0, "peg", {"start"})
    assert len({peg, spelt_out, peg.model_copy(update={"start": 3.0})}) == 2
    with pytest.raises(ValueError, match="frozen"):
        peg.start = 3.0


@pytest.mark.parametrize(
    ("table", "said"),
    [
        ({"pegs": [{"from": "1 m"}, {}]}, "pegs[1].from: this key is missing"),
        ({"pegs": {"from": "1 m"}}, "pegs: this must be a list"),
        ({"pegs": ["1 m"]}, "pegs[0]: this must be a table"),
        ({"marks": {"a": "1 kN"}, "ends": ["a"]}, "ends[1]: this key is missing"),
        ({"marks": {"a": "1 m", "b": []}}, "marks.b: this must be a single length"),
        ({"marks": ["1 m"]}, "marks: this must be a table"),
        ({"ends": ["a", "a"]}, "this cannot be worked with: math domain error"),
    ],
)
def test_the_first_fault_is_told_with_its_path(table, said):
    with pytest.raises(InputError) as raised:
        validate(Rail, table, Context())
    assert str(raised.value).startswith(said)
