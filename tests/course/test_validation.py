import pytest

from rcomp_lib.course import content, validation


@pytest.mark.parametrize("topic", validation.topics())
def test_our_figures_meet_their_references(topic):
    checked = [item for item in validation.comparisons(topic) if item.tolerance is not None]
    assert checked
    assert [
        item for item in checked if not abs(item.gap(item.references[-1])) <= item.tolerance
    ] == []


@pytest.mark.parametrize("topic", validation.topics())
def test_every_topic_is_on_the_validation_page(topic):
    page = (content.ROOT / "book/validation.ipynb").read_text(encoding="utf-8")
    assert f'validation_table(\\"{topic}\\")' in page
