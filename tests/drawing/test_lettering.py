import pytest
from fontTools.ttLib import TTFont

from statics.drawing.lettering import font_file, missing_letters, text_width


@pytest.mark.parametrize("bold", [False, True])
def test_every_letter_is_as_wide_as_fonttools_reads_it(bold):
    with TTFont(font_file(bold)) as font:
        widths = {
            chr(code): font["hmtx"][name][0] / font["head"].unitsPerEm for code, name in font.getBestCmap().items()
        }
    assert {letter: text_width(letter, 1, bold) for letter in widths} == widths
    assert missing_letters("a≙軸", bold) == {"軸"}
