"""Question banks, read back by the platforms' own rules and answered from their statements."""

import html
import math
import re
from xml.etree import ElementTree

import pytest
from classroom import OWN_EXERCISE, rcomp, read_zip

from rcomp_lib.course.exercises import bank

SLIP = r"Not <b>{D}^2 ~ #1 & \ "
FILE = """format = 1
title = "Week 4/5"
exercises = [{ id = "own.md", points = 2.5 }, { id = "3.5", points = { apparent_clearance = 0.5 } }]
[[written]]
title = "Advice"
prompt = "Which is better if $a < b$?"
points = 4
guide = "Leaks."
"""
GAP = re.compile(r"\{(\d+):NUMERICAL:(.*?)(?<!\\)\}")


@pytest.fixture
def export(tmp_path):
    def write(format, *arguments, unit="cm^3"):
        text = OWN_EXERCISE.replace('"The bore is a diameter, not a radius."', f"'{SLIP}'")
        (tmp_path / "own.md").write_text(text.replace("cm^3", unit), encoding="utf-8")
        (tmp_path / "week.toml").write_text(FILE, encoding="utf-8")
        out = tmp_path / f"quiz.{'xml' if format == 'moodle' else 'zip'}"
        what = arguments or [tmp_path / "week.toml"]
        assert rcomp("quiz", *what, "--format", format, "--variants", 4, "--out", out) == 0
        if format == "moodle":
            return ElementTree.parse(out).getroot()
        files = {n: re.sub(' xmlns=".*?"', "", text) for n, text in read_zip(out).items()}
        manifest = ElementTree.fromstring(files["imsmanifest.xml"].encode())
        name = manifest.find("resources/resource[@type='imsqti_xmlv1p2']/file").get("href")
        return ElementTree.fromstring(files[name].encode())

    return write


def swept(text):
    """In cm³, from the statement."""
    bore, stroke = map(float, re.findall(r"of (\d+)\smm", text))
    return math.pi / 4 * bore**2 * stroke / 1000


def moodle_verdict(gap, typed):
    for alternative in gap.split("~"):
        share, value, margin, reply = re.fullmatch(
            r"(=|%0%)(-?[\d.]+):([\d.]+)(?:#(.*))?", alternative
        ).groups()
        if abs(typed - float(value)) <= float(margin):
            reply = html.unescape(reply or "").replace(r"\}", "}").replace(r"\#", "#")
            return share == "=", reply
    return False, ""


def test_moodle_marks_each_variant_by_its_own_numbers(export):
    root = export("moodle")
    texts = [q.findtext("questiontext/text") for q in root.findall("question[@type='cloze']")]
    assert len(set(texts)) == 8
    for text in texts[:4]:
        ((_, gap),), right = GAP.findall(text), swept(text)
        verdicts = [moodle_verdict(gap, right * f)[0] for f in (0.989, 0.991, 1.009, 1.011)]
        assert verdicts == [False, True, True, False]
        assert moodle_verdict(gap, 4 * right) == (False, html.escape(SLIP.strip(), False))
        assert "in cm³" in text and r"\(V_{sw} = \frac{\pi}{4} D^2 L\)" in text
    for text in texts[4:]:
        assert [weight for weight, _ in GAP.findall(text)] == ["2", "1"]
        assert "NUMERICAL" not in GAP.sub("", text) and "$" not in text
    categories = [element.text for element in root.findall("question/category/text")]
    assert categories[0] == "$course$/top/Week 4//5/own Swept volume (2.5 points)"
    essays = root.findall("question[@type='essay']")
    assert [essay.findtext("defaultgrade") for essay in essays] == ["1", "4"]
    assert r"\(a &lt; b\)" in essays[1].findtext("questiontext/text")
    assert "Leaks." in essays[1].findtext("graderinfo/text")
    concepts = root.findall("question[@type='multichoice']")
    for concept, question in zip(concepts, bank.questions(3), strict=True):
        shares = [answer.get("fraction") == "100" for answer in concept.findall("answer")]
        assert shares == [option.right for option in question.options]
        assert all(reply.text for reply in concept.findall("answer/feedback/text"))


@pytest.mark.parametrize(("unit", "asked"), [("cm^3", "in cm³"), ("m^3", "</sup> m³")])
def test_canvas_draws_one_variant_and_gives_marks_for_no_slip(export, unit, asked):
    root = export("qti", unit=unit)
    groups = root.findall("assessment/section/section")
    assert [len(group.findall("item")) for group in groups] == [4, 4, 4, 1, 1]
    assert {group.findtext(".//selection_number") for group in groups} == {"1"}
    assert [group.findtext(".//points_per_item") for group in groups] == [
        "2.5",
        "1",
        "0.5",
        "1",
        "4",
    ]
    for item in groups[0].findall("item"):
        text = item.findtext("presentation/material/mattext")
        (low,), (high,) = ([float(e.text) for e in item.iter(tag)] for tag in ("vargte", "varlte"))
        power = re.search(r"in units of 10<sup>−(\d)</sup> m³", text)
        right = swept(text) * (10 ** (int(power[1]) - 6) if unit == "m^3" else 1)
        assert (low, high) == pytest.approx((0.99 * right, 1.01 * right), rel=1e-5)
        assert low > 0.01  # Canvas keeps only four decimals
        assert asked in text and html.escape(SLIP) in item.findtext("itemfeedback//mattext")
    names = [element.get("ident") for tag in ("section", "item") for element in root.iter(tag)]
    assert len(set(names)) == len(names)
    for item, question in zip(
        root.findall("assessment/section/item"), bank.questions(3), strict=True
    ):
        choices = [label.get("ident") for label in item.iter("response_label")]
        scoring = item.findtext("resprocessing/respcondition[setvar]//varequal")
        assert question.options[choices.index(scoring)].right
        replies = [reply.get("ident") for reply in item.iter("itemfeedback")]
        assert replies == [f"{choice}_fb" for choice in choices]


def test_a_temperature_is_asked_in_its_own_scale_with_its_own_margin(export):
    name = next(
        name
        for name in bank.exercise_ids(4)
        if any(a.is_temperature and not a.within for a in bank.find_exercise(name).answers.values())
    )
    root = export("moodle", "--exercises", name, "--units", "IP", "--no-concepts")
    text = root.findtext("question[@type='cloze']/questiontext/text")
    value, margin = re.search(r"in °F[^{]*\{1:NUMERICAL:=([\d.]+):([\d.]+)", text).groups()
    assert float(margin) == pytest.approx(0.9) and 50 < float(value) < 700
    assert root.find("question[@type='multichoice']") is None


def test_what_needs_a_file_or_a_simulation_is_left_out_by_name(export, capsys):
    root = export("moodle", "--exercises", "6.1,6.4,12.9")
    assert {q.findtext("name/text")[:3] for q in root.findall("question[@type='cloze']")} == {"6.1"}
    told = capsys.readouterr().out
    assert re.search("6.4 .*a data file", told) and re.search("12.9 .*a simulation", told)
    assert told.splitlines()[-1].startswith("Upload ")
