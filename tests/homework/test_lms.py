"""Rosters, gradebooks and downloads as Canvas, Moodle and spreadsheets write them."""

import codecs
import csv
import io
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

import beamkit as bk
from beamkit.homework import submissions
from beamkit.homework.roster import read_roster
from beamkit.homework.table import read_table
from tests.homework.classroom import DATA, Course

CANVAS = (DATA / "canvas.csv").read_text("utf-8")
MOODLE = (DATA / "moodle.csv").read_text("utf-8")
PLAIN = (DATA / "plain.csv").read_text("utf-8")
WORKSHEET = """\
Identifier,"Full name","Email address",Status,Grade,"Maximum Grade","Grade can be changed"
"Participant 71","Ana Núñez",ann@uni.example,Submitted,,100.00,Yes
"Participant 72","Ana Núñez",bob@uni.example,Submitted,,100.00,Yes
"""


def rewritten(text, **dialect):
    buffer = io.StringIO()
    csv.writer(buffer, **dialect).writerows(csv.reader(io.StringIO(text)))
    return buffer.getvalue()


SAVED_AS = {
    "clean": str.encode,
    "mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16 and tabs": lambda text: rewritten(text, delimiter="\t").encode("utf-16"),
    "big-endian": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "UTF-16 unmarked": lambda text: text.encode("utf-16-le"),
    "Windows": lambda text: rewritten(text, delimiter=";").encode("cp1252"),
    "old Mac line ends": lambda text: text.replace("\n", "\r").encode(),
    "title": lambda text: f"Statics, autumn\n,,\n{text}\n,,,\n".encode(),
    "sep": lambda text: f"sep=;\n{rewritten(text, delimiter=';')}".encode(),
    "empty rows": lambda text: text.replace("\n", "\n\n").encode(),
    "no last line end": lambda text: text.rstrip().encode(),
}


def roster(tmp_path, content, *options):
    path = tmp_path / "roster.csv"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return read_roster(path, *options)


@pytest.mark.filterwarnings("ignore::beamkit.InputWarning")
@pytest.mark.parametrize("form", SAVED_AS)
@pytest.mark.parametrize("text", [PLAIN, CANVAS, MOODLE], ids=["plain", "Canvas", "Moodle"])
def test_a_roster_reads_the_same_however_it_was_saved(tmp_path, text, form):
    students = roster(tmp_path, SAVED_AS[form](text)).students
    assert [student.id for student in students] == ["ann", "bob", "0042"]
    assert "Núñez" in students[0].name


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "is empty"),
        ("name,login\nAnn,ann\n", "--id-column. Line 1 holds 'name', 'login'"),
        ("student\n", "no students"),
        ("student,name\nann,Ann\nANN,Anne\n", "line 3: the ID 'ANN' is also on line 2"),
        ("student\n1.23457E+11\n", "line 2: a spreadsheet has turned an ID into"),
        ('student,name\nann,"Ann\nbob,Bob\n', "line 2: a quotation mark is never closed"),
        ("student,student\nann,bob\n", "two columns headed"),
        ("Student,ID,Section\nAnn,1,A\n", "no 'SIS Login ID' column"),
        ("student,name\nann,Núñez\nbob,".encode() + b"\xe9", "line 3: the text's encoding"),
        (b"PK\x03\x04", "a workbook"),
        (b"student\n\x81\x90\n", "line 2: the text's encoding"),
    ],
)
def test_a_roster_that_cannot_be_read_names_the_cause(tmp_path, content, message):
    with pytest.raises(bk.InputError, match=message.replace("+", r"\+")):
        roster(tmp_path, content)


def test_what_passing_through_other_programs_leaves_behind(tmp_path):
    ann, _, _ = roster(tmp_path, CANVAS.replace("101", "101.0").replace("Ana", "A\0na")).students
    assert (ann.name, ann.lms_id) == ("Núñez, Ana", "101")
    students = roster(tmp_path, 'Student \n-----\n="007"\nStudent \n\'08\n').students
    assert [student.id for student in students] == ["007", "08"]


def test_a_guessed_code_page_is_announced_and_can_be_named(tmp_path):
    content = "login;name\nann;Dvořák\n".encode("cp1250")
    with pytest.warns(bk.InputWarning, match="Dvoøák.*--encoding"):
        roster(tmp_path, content, "Login")
    assert roster(tmp_path, content, "Login", "cp1250").students[0].name == "Dvořák"


def test_moodle_students_with_no_id_number_go_by_their_email(tmp_path):
    with pytest.warns(bk.InputWarning, match="'ID number' is blank on line 3"):
        students = roster(tmp_path, MOODLE.replace(",bob,", ",,")).students
    assert [student.id for student in students] == ["ann", "b.li@uni.example", "0042"]


def test_ids_that_lost_their_zeros(tmp_path):
    course = Course(tmp_path, roster="student\n12345\n23456\n345\n0\n")
    course.sit("00345").solve().hand_in()
    assert course.grade()["345"] == "5"
    assert course.findings("note") == [("345", "", "another form of the ID")]
    with pytest.warns(bk.InputWarning, match="line 4.*leading zeros"):
        roster(tmp_path, "student\n12345\n23456\n345\n")


def test_leading_zeros_tell_students_apart(tmp_path):
    course = Course(tmp_path, roster="student\n007\n7\n0042\n")
    course.sit("007").solve().hand_in()
    course.sit("7").solve("q1").hand_in()
    course.sit("42").solve().hand_in()
    assert course.grade() == {"007": "5", "7": "2", "0042": ""}


def test_a_hub_login_that_is_another_column_of_the_roster(tmp_path):
    course = Course(tmp_path, roster=MOODLE)
    course.sit("", hub="B.Li").solve().hand_in()
    assert course.grade()["bob"] == "5"
    assert course.findings("note") == [("bob", "", "another form of the ID")]


def zipped(course):
    path = course.folder / "download.zip"
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for file in sorted(course.submissions.rglob("*")):
            archive.write(file, file.relative_to(course.submissions))
    return path


@pytest.fixture(scope="module")
def canvas(tmp_path_factory):
    course = Course(tmp_path_factory.mktemp("canvas"), roster=CANVAS)
    ann = course.sit("ann").solve()
    ann.type("q2-answer", x=999).run().hand_in("nunezana_LATE_101_9001_hw1-1.ipynb")
    for clutter in ("__MACOSX/._hw1.ipynb", ".ipynb_checkpoints/hw1-checkpoint.ipynb"):
        course.sit("ann").solve().hand_in(clutter)
    ann.hand_in("libob_102_9002_hw1 (2).ipynb")
    course.sit("0042").solve().hand_in("oneilcat_103_9003_hw1.ipynb")
    (course.submissions / "oneilcat_103_9004_working.pdf").write_bytes(b"%PDF")
    return course


@pytest.mark.parametrize("form", SAVED_AS)
def test_canvas_gets_its_own_file_back_with_only_the_marks_changed(canvas, form):
    canvas.roster.write_bytes(SAVED_AS[form](CANVAS))
    assert canvas.grade(source=zipped(canvas)) == {"ann": "3.5", "bob": "", "0042": "5"}
    expected = CANVAS.replace("A,7.00,,", "A,7.00,3.5,").replace("B,,1.00,", "B,,5,")
    assert (canvas.out / "gradebook.csv").read_bytes() == SAVED_AS[form](expected)
    assert canvas.findings() == [("bob", "", "ID differs from the file name")]
    assert canvas.findings("note") == [("ann", "", "late"), ("0042", "", "not a notebook")]


def test_marks_are_scaled_to_the_column_in_its_own_decimals_and_excuses_stand(canvas):
    text = rewritten(CANVAS.replace("B,,1.00", "B,EX,1.00"), delimiter=";").replace(".00", ",00")
    canvas.roster.write_bytes(text.replace("10,00", "15,00").encode())
    canvas.grade("--column", "quiz 1")
    rows = (canvas.out / "gradebook.csv").read_text("utf-8").splitlines()
    assert [row.split(";")[5] for row in rows[3:6]] == ["10,5", "9,00", "EX"]
    assert "out of 15" in canvas.said and "excused" in canvas.said


def test_a_missing_column_is_added_last_and_a_misnamed_one_refused(canvas):
    text = CANVAS.replace("Beams (502)", "Other (502)")
    canvas.roster.write_bytes(text.encode())
    canvas.grade()
    added = ["Beams", "", "5", "3.5", "", "5", ""]
    expected = "".join(f"{a},{b}\n" for a, b in zip(text.splitlines(), added, strict=True))
    assert (canvas.out / "gradebook.csv").read_text("utf-8") == expected
    canvas.grade("--column", "Othr", code=1)
    assert "no column 'Othr'" in canvas.said


def test_a_canvas_file_that_canvas_would_refuse(canvas):
    canvas.roster.write_bytes(CANVAS.replace("Section", "Group").encode())
    canvas.grade()
    assert "'Section' straight after" in canvas.said


def test_moodle_gradebook_and_folders(tmp_path):
    course = Course(tmp_path, roster=MOODLE)
    course.sit("ann").solve().hand_in("Ana Nunez_71_assignsubmission_file_/hw1.ipynb")
    course.sit("ann").solve().hand_in("Bob Li_72_assignsubmission_file_hw1.ipynb")
    course.sit("0042").solve("q1").hand_in("Cat O'Neil_73_assignsubmission_file/hw1.ipynb")
    assert course.grade(source=zipped(course)) == {"ann": "5", "bob": "", "0042": "2"}
    expected = MOODLE.replace("ana@uni.example,-", "ana@uni.example,5")
    expected = expected.replace("cat@uni.example,-", "cat@uni.example,2")
    assert (course.out / "gradebook.csv").read_text("utf-8") == expected


def test_moodle_worksheet_tells_namesakes_apart(tmp_path):
    course = Course(tmp_path, roster=WORKSHEET)
    course.sit("ann").solve("q1").hand_in("Ana Núñez_71_assignsubmission_file_/hw1.ipynb")
    course.sit("ann").solve().hand_in("Ana Núñez_72_assignsubmission_file_/hw1.ipynb")
    assert course.grade() == {"ann@uni.example": "2", "bob@uni.example": ""}
    expected = WORKSHEET.replace("Submitted,,", "Submitted,40,", 1)
    assert (course.out / "gradebook.csv").read_text("utf-8") == expected


def test_a_zip_is_never_unpacked_and_one_bad_entry_spoils_nothing(course):
    path, ann = course.folder / "download.zip", course.sit("ann").solve().hand_in().read_bytes()
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("../escaped.ipynb", ann)
        archive.writestr("bob.ipynb", "the bytes that rot")
    path.write_bytes(path.read_bytes().replace(b"that rot", b"now bad!"))
    assert course.grade(source=path) == {"ann": "5", "bob": ""}
    assert course.findings() == [("bob", "", "unreadable file")]
    assert not list(course.folder.rglob("escaped*"))


@pytest.mark.parametrize(
    ("limit", "message"), [("MAX_TOTAL_BYTES", "unpacks"), ("MAX_FILES", "over")]
)
def test_the_limits_on_a_zip(canvas, monkeypatch, limit, message):
    monkeypatch.setattr(submissions, limit, 2)
    canvas.grade(source=zipped(canvas), code=1)
    assert message in canvas.said


def test_something_that_is_not_a_download(course):
    course.grade(source=course.roster, code=1)
    assert "not a folder or a whole zip" in course.said
    course.submissions.mkdir()
    course.grade(code=1)
    assert "no notebooks" in course.said


CELLS = st.text('ab é,;"\n\r', max_size=5)


@given(
    st.lists(st.tuples(CELLS, CELLS), max_size=4),
    st.sampled_from(",;\t"),
    st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
)
def test_filling_a_column_agrees_with_the_csv_module(tmp_path_factory, cells, delimiter, quoting):
    def saved(mark):
        buffer = io.StringIO()
        rows = [("student", "a", "mark", "b"), *(("x", a, mark, b) for a, b in cells)]
        csv.writer(buffer, delimiter=delimiter, quoting=quoting).writerows(rows)
        return buffer.getvalue().encode()

    path = tmp_path_factory.getbasetemp() / "table.csv"
    path.write_bytes(saved(""))
    table = read_table(path, lambda headings: "student" in headings, "")
    assert table.with_column(2, {row.line: "4.5" for row in table.rows}) == saved("4.5")
