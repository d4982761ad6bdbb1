"""From each platform's export to its upload files, with a second batch and a resubmission.

Each class below plays a platform: it exports a class, names downloads, and imports by the rules
in that platform's source or help pages. Ann has full marks; Bo has none, and then hands in again;
Cy hands in late; Di never does.
"""

import csv
import io
import re

import pytest
from classroom import Classroom, rcomp, read_csv, read_zip, write_csv, write_zip

from rcomp_lib.course.assignments.key import read_key
from rcomp_lib.course.assignments.roster import read_roster

PEOPLE = [("Ann", "Lée_Smith"), ("=Bo", "Ek"), ("Cy", "O'Ng"), ("Di", "Oak")]
CLASS = [(number, first, last) for number, (first, last) in enumerate(PEOPLE, 1)]


def table(content):
    header, *rows = csv.reader(io.StringIO(content.decode("utf-8-sig"), newline=""))
    assert {len(row) for row in rows} <= {len(header)}
    return header, rows


class Moodle:
    id, encoding, flags_late = "u{}@example.org", "utf-8-sig", True
    header = (
        'Identifier,"Full name","Email address",Status,Grade,"Maximum Grade",'
        '"Grade can be changed",'
        '"Last modified (submission)","Last modified (grade)","Feedback comments"'
    )
    row = (
        '"Participant 7{n}","{first} {last}",u{n}@example.org,"{status}",,10.00,Yes,-,-,- well done'
    )
    statuses = (
        "Submitted for grading - Extension granted until: Monday, 1 March 2027, 12:00 AM",
        "Submitted for grading - Graded",
        "Submitted for grading - 2 days 3 hours late",
        "No submission - Assignment is overdue by: 3 days",
    )

    def export(self):
        rows = [
            self.row.format(n=n, first=first, last=last, status=self.statuses[n - 1])
            for n, first, last in CLASS
        ]
        return "\r\n".join([self.header, *rows, ""])

    def download(self, n, first, last, attempt):
        return f"{first} {last.replace('_', ' ')}_7{n}_assignsubmission_file/work.ipynb"

    def grades(self, content):
        (header, rows), (exported, before) = table(content), table(self.export().encode())
        assert header == exported
        assert [row[:1] + row[2:4] + row[5:] for row in rows] == [
            row[:1] + row[2:4] + row[5:] for row in before
        ]
        return {int(row[0][-1]): float(row[4].replace(",", ".")) for row in rows if row[4]}

    def recipient(self, name):
        _, participant, kind, plugin = name.split("/")[0].split("_")
        assert (kind, plugin) == ("assignsubmission", "file")
        return int(participant) - 70


class MoodleInGerman(Moodle):
    header = (
        'ID,"Vollständiger Name",E-Mail-Adresse,Status,Bewertung,Bestwertung,"Bewertung kann '
        'geändert werden","Zuletzt geändert (Abgabe)","Zuletzt geändert (Bewertung)"'
    )
    row = 'Teilnehmer/in7{n},"{first} {last}",u{n}@example.org,"{status}",,"10,00",Ja,-,-'
    statuses = (
        *["Zur Bewertung abgegeben"] * 2,
        "Zur Bewertung abgegeben - 2 Tage später",
        "Keine",
    )


class MoodleGradebook(Moodle):
    id, flags_late = "00{}", False
    header = (
        '"First name","Last name","ID number",Institution,Department,"Email address",'
        '"Assignment: Week 3 (Real)","Assignment: Week 4 (Real)","Course total (Real)"'
    )
    row = "{first},{last},00{n},,,u{n}@example.org,7.00,-,7.00"

    def grades(self, content):
        header, rows = table(content)
        assert header[3:] == ["Email address", "Assignment: Week 4 (Real)"]
        return {int(row[3][1]): 5 * float(row[4]) for row in rows}  # it states no maximum


class Canvas(Moodle):
    id, encoding = "410{}", "utf-8"
    header = (
        "Student,ID,SIS User ID,SIS Login ID,Section,Week 3 (88),Week 4 (89),Current Score\n"
        ",,,,,,Manual Posting,\n    Points Possible,,,,,20.00,10.00,(read only)\n"
        f'"Student, Test",4999,,{"4f" * 20},A,,,'
    )
    row = '"{last}, {first}",410{n},S{n},u{n},A,7.00,,35.00'

    def download(self, n, first, last, attempt):
        name = re.sub("[^a-z]", "", f"{last}{first}".lower())
        return f"{name}_{'LATE_' * (n == 3)}410{n}_9{n}{attempt}_work-{attempt}.ipynb"

    def grades(self, content):
        header, (points, *rows) = table(content)
        assert header == ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Week 4 (89)"]
        assert "Points Possible" in points[0] and float(points[5]) == 10
        return {int(row[1]) - 4100: row[5] if row[5] == "EX" else float(row[5]) for row in rows}

    def recipient(self, name):
        user, attachment = [int(piece) for piece in name.split("_") if piece.isdecimal()][:2]
        assert attachment == 900 + 10 * (user - 4100) + (2 if user in (4102, 4103) else 1)
        return user - 4100


class CanvasSplit(Canvas):
    header = (
        "LastName;FirstName;ID;SIS User ID;SIS Login ID;Section;Week 3 (88);Week 4 (89)\n"
        "    Points Possible;;;;;;20,00;10,00\nStudent;Test;4999;;4f2a;A;;"
    )
    row = "{last};{first};410{n};S{n};u{n};A;7,00;"


class Blackboard(Moodle):
    id, encoding, recipient = "00{}", "utf-16", None
    header = (
        '"Last Name"\t"First Name"\t"Username"\t"Student ID"\t"Last Access"\t"Availability"\t'
        '"Total [Total Pts: up to 30 Score] |11"\t"Week 3 [Total Pts: 20 Score] |12"\t'
        '"Week 4 [Total Pts: 10 Score] |13"\n'
        '"Ray_PreviewUser"\t"Flo"\t"flo_previewuser"\t""\t""\t"Yes"'
    )
    row = '"{last}"\t"{first}"\t"u_{n}"\t"00{n}"\t""\t"Yes"\t"7.00"\t"7.00"\t"Needs Grading"'

    def download(self, n, first, last, attempt):
        return f"Week_4_u_{n}_attempt_2027-02-{13 if n == 3 else 10 + attempt}-09-00-00_work.ipynb"

    def grades(self, content):
        header, rows = table(content)
        assert [name for name in header if "|" in name] == ["Week 4 [Total Pts: 10 Score] |13"]
        assert content.endswith(b'"\r\n')
        return {int(row[header.index("Username")][2:]): float(row[-1]) for row in rows}


class Brightspace(Moodle):
    id = "00{}"
    header = (
        "OrgDefinedId,Username,Last Name,First Name,Week 3 Points Grade <Numeric MaxPoints:20>,"
        "Week 4 Points Grade <Numeric MaxPoints:10 Weight:5 Category:Homework>,"
        "End-of-Line Indicator"
    )
    row = "#00{n},#u{n},{last},{first},7,,#"

    def download(self, n, first, last, attempt):
        day = 13 if n == 3 else 10 + attempt
        return f"8{n}-512 - {first} {last} - Feb {day}, 2027 900 AM/work.ipynb"

    def grades(self, content):
        header, rows = table(content)
        assert header[:2] + header[3:] == ["OrgDefinedId", "Username", "End-of-Line Indicator"]
        assert header[2].startswith("Week 4 Points Grade") and {row[3] for row in rows} == {"#"}
        return {int(row[0].lstrip("#")): float(row[2]) for row in rows}

    def recipient(self, name):
        return int(re.match(r"8(\d)-512 - ", name)[1])


PLATFORMS = [Moodle, MoodleInGerman, MoodleGradebook, Canvas, CanvasSplit, Blackboard, Brightspace]


def exported(root, platform):
    (root / "export.csv").write_bytes(platform.export().encode(platform.encoding))
    return root / "export.csv"


def set_from(room, roster, *options):
    command = ["assign", "--exercises", "3.1", "--roster", roster, "--out", room.folder]
    assert rcomp(*command, *options) == 0
    room.key = read_key(room.folder)


def download(room, platform, attempt, work):
    ids = list(room.key.students)
    files = {
        platform.download(*CLASS[n - 1], attempt): room.done(ids[n - 1], answers)
        for n, answers in work.items()
    }
    return write_zip(room.root / f"download{attempt}.zip", files)


@pytest.mark.parametrize("kind", PLATFORMS)
def test_the_round_trip(tmp_path, capsys, kind):
    room, platform = Classroom(tmp_path), kind()
    set_from(room, exported(tmp_path, platform), "--title", "Week 4")
    ids, upload = [platform.id.format(n) for n in range(1, 5)], room.folder / "upload"
    assert list(room.key.students) == ids
    if kind in (Moodle, MoodleInGerman):
        assert "notebooks.zip" in capsys.readouterr().out.splitlines()[-1]
        handed = {platform.recipient(n): t for n, t in read_zip(upload / "notebooks.zip").items()}
        assert handed == {n: room.page(f"students/{ids[n - 1]}.ipynb") for n in range(1, 5)}

    room.mark_again(download(room, platform, 1, {1: None, 2: {"3.1": {"ratio": "99"}}}))
    assert platform.grades((upload / "grades.csv").read_bytes()) == {1: 10, 2: 0}

    room.adjust('late_penalty = "25%"\ndeadline = 2027-02-12')
    marks = room.mark_again(download(room, platform, 2, {2: None, 3: None}))
    content = (upload / "grades.csv").read_bytes()
    assert platform.grades(content) == {1: 10, 2: 10, 3: 7.5 if platform.flags_late else 10}
    assert [bool(row["late"]) for row in marks.values()] == [0, 0, platform.flags_late, 0]
    assert [row["notes"].partition(":")[0] for row in marks.values()][:2] == ["", "resubmitted"]
    assert not any(cell.startswith("=") for row in table(content)[1] for cell in row)
    assert f"Upload {upload / 'grades.csv'} " in capsys.readouterr().out.splitlines()[-2]
    if platform.recipient:
        pages = {platform.recipient(n): t for n, t in read_zip(upload / "feedback.zip").items()}
        assert pages.keys() >= {1, 2, 3}
        assert all(page == room.page(f"feedback/{ids[n - 1]}.html") for n, page in pages.items())
    else:
        assert not (upload / "feedback.zip").exists()

    assert rcomp("term", room.folder, "--out", tmp_path / "term.csv") == 0
    header, rows = table((tmp_path / "term-upload.csv").read_bytes())
    assert not re.search("Week", "".join(header)) and "100.00" in rows[-3]


@pytest.mark.parametrize("kind", [Moodle, Canvas, Blackboard, Brightspace])
def test_a_key_from_a_plain_list_takes_its_identifiers_from_a_later_export(tmp_path, kind):
    room, platform = Classroom(tmp_path), kind()
    names = {f"x{n}": f"{last}, {first}" for n, first, last in CLASS}
    room.set(names, "--exercises", "3.1", "--title", "Week 4")
    room.mark_again(download(room, platform, 1, {1: None}))
    assert not (room.folder / "upload").exists()
    assert list(room.mark_again("--roster", exported(tmp_path, platform))) == list(names)
    assert platform.grades((room.folder / "upload/grades.csv").read_bytes()) == {1: 10}
    assert rcomp("assign", "--roster", tmp_path / "export.csv", "--out", room.folder) == 0
    assert list(read_key(room.folder).students) == list(names)


def test_canvas_columns_excuses_zeros_and_another_id_column(tmp_path, capsys):
    room, platform = Classroom(tmp_path), Canvas()
    set_from(room, export := exported(tmp_path, platform))
    room.adjust("zero_for_missing = true\n[students.4102]\nexcused = true")
    room.mark_again(download(room, platform, 1, {1: None}))
    assert read_csv(room.folder / "upload/grades.csv")[1]["Assignment"] == "2.00"
    assert rcomp("mark", room.folder, "--column", "Week 5") == 1
    assert "Week 3 (88); Week 4 (89)" in capsys.readouterr().err
    room.mark_again("--column", "week 4")
    room.mark_again("--roster", export)
    content = (room.folder / "upload/grades.csv").read_bytes()
    assert platform.grades(content) == {1: 10, 2: "EX", 3: 0, 4: 0}
    assert rcomp("assign", "--roster", export, "--out", room.folder, "--id-column", "SIS User ID")
    assert "another column" in capsys.readouterr().err


def test_feedback_never_goes_to_whoever_handed_in_anothers_notebook(tmp_path):
    room, platform = Classroom(tmp_path), Canvas()
    set_from(room, exported(tmp_path, platform))
    files = {"4101_911_w.ipynb": room.done("4101"), "4104_941_4101.ipynb": room.done("4101", {})}
    marks = room.mark_again(write_zip(tmp_path / "anonymous.zip", files))
    assert marks["4101"]["total"] == "2" and "conflict" in marks["4104"]["notes"]
    pages = read_zip(room.folder / "upload/feedback.zip")
    assert {platform.recipient(n): "Ann" in page for n, page in pages.items()} == {
        1: True,
        4: False,
    }


def test_a_late_student_whom_the_zip_cannot_reach_is_named(tmp_path, capsys):
    room = Classroom(tmp_path)
    set_from(room, exported(tmp_path, Moodle()))
    assert "nothing for" not in capsys.readouterr().out
    room.set({"u5@example.org": "Eve Ash"})
    assert re.search("nothing for these.*\n  Eve Ash", capsys.readouterr().out)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"format": 1', '"format": 2', "has format 2"),
        ("Participant", "", "damaged"),
        ("{", "", "damaged"),
    ],
)
def test_a_damaged_or_newer_link_to_the_platform_is_named(tmp_path, capsys, old, new, message):
    room = Classroom(tmp_path)
    set_from(room, exported(tmp_path, Moodle()))
    text = room.page("platform.json").replace(old, new)
    (room.folder / "platform.json").write_text(text, encoding="utf-8")
    assert room.assign(room.key.students) == 1
    assert re.search(f"platform.json .*{message}", capsys.readouterr().err)


def test_last_weeks_worksheet_is_noticed(tmp_path, capsys):
    room = Classroom(tmp_path)
    set_from(room, exported(tmp_path, Moodle()))
    room.hand_in("Di Oak_94_assignsubmission_file/w.ipynb", room.done("u4@example.org"))
    room.mark()
    assert "worksheet of another Moodle assignment" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("rows", "kind", "names"),
    [
        (
            [
                "Tunniste,Koko nimi,Osoite,Tila,Arvosana,Maksimi",
                "Osallistuja 5,Ann Lee,a@x.org,Ei,,9.00",
            ],
            "Moodle grading worksheet",
            {"a@x.org": "Ann Lee"},
        ),
        (
            ["Identifier,Status,Grade,Maximum Grade", "Participant 5,No submission,,9.00"],
            "Moodle grading worksheet",
            {"Participant 5": ""},
        ),
        (
            [
                "Prénom,Nom,Numéro,Institution,Département,Courriel,Total (Brut)",
                "Ann,Lee,07,,,a@x.org,-",
            ],
            "Moodle gradebook",
            {"07": "Ann Lee"},
        ),
        (
            ["Last Name,First Name,Username,Student ID,Availability", "Lee,Ann,al,,Yes"],
            "Blackboard gradebook",
            {"al": "Ann Lee"},
        ),
        (["id,name,email,year", "student1,Ann Lee,a@x.org,2027"], None, {"student1": "Ann Lee"}),
        (["id,name,section", "1,Ann Lee,A"], None, {"1": "Ann Lee"}),
    ],
)
def test_an_export_is_told_by_its_shape_and_a_plain_list_is_not_taken_for_one(
    tmp_path, rows, kind, names
):
    write_csv(tmp_path / "class.csv", [["Week 4"], *(row.split(",") for row in rows)])
    roster = read_roster(tmp_path / "class.csv")
    assert (roster.export and roster.export.kind, roster.names) == (kind, names)
