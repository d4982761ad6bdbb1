"""What a student saves in JupyterLab, and an instructor in a browser, reaches the gradebook."""

from classroom import Classroom
from driving import run_all_cells, running_lab


def test_a_notebook_run_and_saved_in_jupyterlab_is_marked(new_page, tmp_path):
    room = Classroom(tmp_path).set({"007": "Zoë"}, "--exercises", "3.1")
    room.hand_in("007.ipynb", room.notebook("007", room.right("007")))
    with running_lab(room.inbox) as address:
        page = new_page()
        page.goto(address("007.ipynb"))
        run_all_cells(page)
        page.get_by_text("every one is recorded").wait_for()
        with page.expect_response(
            lambda response: response.request.method == "PUT" and "007.ipynb" in response.url
        ):
            page.keyboard.press("ControlOrMeta+s")
        page.close()
    assert room.mark(source=room.inbox / "007.ipynb")["007"]["total"] == "2"


def test_marks_saved_from_the_page_are_counted_and_shown_again(new_page, tmp_path):
    room = Classroom(tmp_path).set({"007": "=Zoë", "012": "Bo"}, "--exercises", "3.5")
    room.hand_in("007.ipynb", room.done("007", words="Suction heating."))
    room.mark()
    page, comment = new_page(), '- say "why", too'
    page.goto((room.folder / "written.html").as_uri())
    page.get_by_label("Mark").first.fill("0.5")
    page.get_by_label("Comment").first.fill(comment)
    with page.expect_download() as saved:
        page.get_by_role("button", name="Save").click()
    saved.value.save_as(room.folder / saved.value.suggested_filename)

    assert room.mark()["007"]["total"] == "2.5"
    page.reload()
    assert page.get_by_label("Mark").first.input_value() == "0.5"
    assert page.get_by_label("Comment").first.input_value() == comment
