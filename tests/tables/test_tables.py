import subprocess
import sys
import zipfile

import openpyxl
import pytest

from rcomp_lib.errors import InputError
from rcomp_lib.tables import Row, TextTable, number_reader, read_table
from rcomp_lib.tables.rows import MAX_BYTES

ROSTER = [("id", "name"), ("007", "Zoë Müller"), ("010", "Núñez, José")]


@pytest.fixture
def read(tmp_path):
    def write_and_read(content, **options):
        path = tmp_path / "a table é.csv"
        path.write_bytes(content.encode("utf-8") if isinstance(content, str) else content)
        return read_table(path, **options)

    return write_and_read


def cells(table):
    return [row.cells for row in table.rows]


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        page = book.create_sheet(title)
        for row in rows:
            page.append(row)
    book.save(path)
    return book


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_cells_stay_text_in_every_encoding_and_separator(read, encoding, separator):
    lines = (separator.join(f'"{c}"' if separator in c else c for c in row) for row in ROSTER)
    assert cells(read("\r\n".join(lines).encode(encoding))) == ROSTER


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_lines_are_numbered_as_in_the_file(read, ending):
    table = read(ending.join(["sep=;", "Title", "", 'a;"two', 'lines";;', ";;", " b ; c "]))
    assert [row.line for row in table.rows] == [2, 4, 7]
    assert table.rows[2].cells == ("b", "c")
    assert table.rows[0].cell(5) == ""


def test_one_column(read):
    assert cells(read('id\n007\n="008"\nAnn Lee\n')) == [("id",), ("007",), ("008",), ("Ann Lee",)]


def test_another_code_page_is_refused_until_named(read):
    content = "id,name\n1,Иванов\n".encode("cp1251")
    with pytest.raises(InputError, match="encoding="):
        read(content)
    assert read(content, encoding="cp1251").rows[1].cells == ("1", "Иванов")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "empty"),
        (b"\n,,\n", "empty"),
        (b"%PDF-1.7", "PDF"),
        (b"\xd0\xcf\x11\xe0\xa1", "damaged, has a password"),
        (b"PK\x03\x04 cut short", "damaged"),
        ("Zoë,".encode() + "José".encode("cp1252"), "unknown encoding"),
        (b"abc\x01\x02defgh", "neither text"),
        (b'a,b\n1,"open\n2,3\n', "line 2.*quotation mark"),
    ],
)
def test_refusals_name_the_cause(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)


def test_missing_file_and_folder(tmp_path):
    with pytest.raises(InputError, match="no file"):
        read_table(tmp_path / "absent.csv")
    with pytest.raises(InputError, match="folder"):
        read_table(tmp_path)


def test_size_limits_cover_the_unpacked_workbook(read, tmp_path):
    with pytest.raises(InputError, match="larger than 20 MB"):
        read(b"1" * (MAX_BYTES + 1))
    path = tmp_path / "large.xlsx"
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", b" " * (MAX_BYTES + 1))
    with pytest.raises(InputError, match="unpacks to more than 20 MB"):
        read_table(path)


def test_workbook_cells_read_as_shown(tmp_path):
    path = tmp_path / "class.xlsx"
    book = workbook(path, Class=[["id", "mark"], [], [7, 1.25], ["010", 20240001.0]])
    book["Class"]["A3"].number_format = "000"
    book.save(path)
    table = read_table(path)
    assert cells(table) == [("id", "mark"), ("007", "1.25"), ("010", "20240001")]
    assert [row.line for row in table.rows] == [1, 3, 4]


def test_a_choice_of_sheets_is_never_made_silently(tmp_path):
    path = tmp_path / "two.xlsx"
    workbook(path, Spring=[["a"]], Autumn=[["b"]])
    with pytest.raises(InputError, match=r"Spring, Autumn.*sheet="):
        read_table(path)
    assert cells(read_table(path, sheet="Autumn")) == [("b",)]


def test_an_uncalculated_formula_is_not_read_as_empty(tmp_path):
    workbook(tmp_path / "formula.xlsx", Data=[[1, "=A1*2"]])
    with pytest.raises(InputError, match=r"B1.*never been calculated"):
        read_table(tmp_path / "formula.xlsx")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1,234;0,5", 1.234),
        ("1,234;0.5", 1234),
        ("1.234;0,5", 1234),
        ("1.234,7", 1.234),
        ("−1 234,5;2", -1234.5),
        ("1,234E+03;2", 1234),
        ("(1,5);2", -1.5),
        ("－１５;2", -15),
    ],
)
def test_the_decimal_mark_comes_from_the_whole_table(read, text, expected):
    table = read(f"{text}\n{text}")
    assert number_reader(table)(table.rows[0].cells[0], 1) == expected


def test_an_unproven_decimal_mark_is_asked_for(read):
    table = read("a;b\n1,234;7")
    with pytest.raises(InputError, match=r"line 2.*decimal="):
        number_reader(table)("1,234", 2)
    assert number_reader(table, ",")("1,234", 2) == 1.234


def test_reading_a_table_does_not_load_the_property_library():
    code = "import sys, rcomp_lib.tables; sys.exit('CoolProp' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_a_point_among_a_workbooks_decimal_commas_is_not_guessed():
    table = TextTable("rig.xlsx", (Row(1, ("12,5", "1.104")),))
    with pytest.raises(InputError, match=r"1\.104 or 1104"):
        number_reader(table)("1.104", 1)
