import pytest

from ui.reports.figure import new_figure, save_figure


@pytest.mark.parametrize(("title", "is_type_3"), [("Turn, ∫δ² in °", False), ("深江丸", True)])
def test_a_pdf_has_true_type_where_it_can_and_draws_no_complaint(
    tmp_path, caplog, title, is_type_3
):
    figure = new_figure()
    figure.subplots().set_title(title, fontweight="bold", fontsize=13.37)  # a size not yet cached
    save_figure(figure, tmp_path / "a.pdf")
    assert (b"/Type3" in (tmp_path / "a.pdf").read_bytes()) == is_type_3
    assert [record.message for record in caplog.records if record.levelname == "WARNING"] == []
