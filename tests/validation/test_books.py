import pytest

from tests.validation.page import PAGE, TOPICS, page


@pytest.mark.parametrize(
    "row", [pytest.param(row, id=f"{topic.title}: {row.what}") for topic in TOPICS for row in topic.rows]
)
def test_a_printed_value(row):
    assert row.ours() == pytest.approx(row.printed if row.right is None else row.right, rel=row.within)
    if row.right is not None:
        assert row.note
        assert row.ours() != pytest.approx(row.printed, rel=row.within)


def test_the_page_is_current():
    assert PAGE.read_text(encoding="utf-8") == page()
