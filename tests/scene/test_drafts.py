import pytest

from fairviz import Stream
from fairviz.scene.drafts import DraftError, draft_of, stream_of


@pytest.mark.parametrize(
    ("of_bo", "goods", "fields"),
    [
        ({"name": " "}, "ab", ("name-1",)),
        ({"name": "Ada"}, "ab", ("name-0", "name-1")),
        ({"high": "lots"}, "ab", ("high-1",)),
        ({"low": "-1"}, "ab", ("low-1",)),
        ({"low": "9"}, "ab", ("high-1", "low-1")),
        ({"cells": ["H", ""]}, "ab", ("cell-1-1",)),
        ({"cells": ["6", "L"]}, "ab", ("cell-1-0", "high-1")),
        ({}, "a ", ("good-1",)),
        ({}, "aa", ("good-0", "good-1")),
        ({"cells": []}, "ab", ()),
    ],
)
def test_a_mistake_names_its_fields(of_bo, goods, fields):
    draft = draft_of(Stream.from_pattern("HL LH")) | {"goods": list(goods)}
    draft["agents"][1] |= of_bo
    with pytest.raises(DraftError) as caught:
        stream_of(draft)
    assert caught.value.fields == fields
