import pytest

from sim.base.errors import InputError
from ui.reports.page import save_page


def test_a_page_escapes_users_text_and_carries_its_own_style(tmp_path):
    save_page(tmp_path / "a.html", "page.html", "<b>深江丸</b>")
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert "<h1>&lt;b&gt;深江丸&lt;/b&gt;</h1>" in page
    assert "@media print" in page


def test_a_page_is_not_saved_over_another_kind_of_file(tmp_path):
    with pytest.raises(InputError, match=r"must end in \.html"):
        save_page(tmp_path / "samples.csv", "page.html", "Title")
