import dataclasses
import re
from operator import attrgetter

import pytest

import rcomp_lib as rc
from rcomp_lib.course import content


@pytest.fixture
def result():
    op = rc.OperatingPoint("R-22", "25 degF", "120 degF", superheat="5 degF")
    return rc.Reciprocating("0.02 ft^3", 0.05, "1740 rpm", n=1.2).performance(op)


def test_a_result_shows_in_either_system(result):
    assert ("Refrigerating capacity", "10.93", "tons") in result.table("IP").rows
    assert ("Discharge temperature", "95.4", "°C") in result.table().rows
    with pytest.raises(rc.InputError, match='"SI" or "IP"'):
        result.table("imperial")


def test_a_result_is_frozen(result):
    with pytest.raises(dataclasses.FrozenInstanceError):
        result.power = 0


def test_text_in_a_table_stays_text():
    html = rc.table({"<i>Name</i>": ["<script>"]}, title="a & b")._repr_html_()
    assert "<script>" not in html and "<i>" not in html and "a &amp; b" in html


def test_every_public_name_loads_and_is_documented():
    assert [name for name in rc.__all__ if not getattr(rc, name).__doc__] == []


def test_every_public_name_is_in_the_library_reference():
    page = (content.ROOT / "book/library.md").read_text(encoding="utf-8")
    listed = re.findall(r"(?m):: rcomp_lib\.([\w.]+)$", page)
    # A module, such as rc.hermetic, is listed through its members.
    assert {name.partition(".")[0] for name in listed} == set(rc.__all__)
    assert all(attrgetter(name)(rc).__doc__ for name in listed)


@pytest.mark.parametrize(
    ("columns", "message"),
    [([[1, 2], [3, 4]], "named columns"), ({"Power [kW]": 1500.0}, "Put it in a list")],
)
def test_a_table_says_what_shape_it_needs(columns, message):
    with pytest.raises(rc.InputError, match=message):
        rc.table(columns)
