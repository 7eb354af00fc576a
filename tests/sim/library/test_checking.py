import json

import pytest
from support.manual import DOCS, EXAMPLES
from support.routes import FILES, zip_of

ROOT = DOCS.parent
SHIPPED = sorted(
    [
        *(path for folder in ("assets", "scenarios") for path in (ROOT / folder).rglob("*.yaml")),
        *(path for path in EXAMPLES.iterdir() if path.is_file()),
        *(DOCS / "schemas").glob("*.json"),
    ]
)


def checked(cli, path):
    (report,) = json.loads(cli("check", path, "--json")[1])["files"]
    return report


@pytest.mark.parametrize("path", SHIPPED, ids=lambda path: path.name)
def test_every_shipped_file_passes(cli, path):
    assert checked(cli, path)["errors"] == []


@pytest.mark.parametrize(
    ("source", "kind"),
    [
        (EXAMPLES / "mariner.yaml", "derivatives"),
        (EXAMPLES / "offshore.yaml", "scenario"),
        (EXAMPLES / "harbour-tour.gpx", "route"),
        (EXAMPLES / "harbour-tour.csv", "route"),
        (EXAMPLES / "harbour.geojson", "coast"),
        (FILES / "track.nmea", "route"),
    ],
)
def test_a_file_is_known_by_its_content(cli, tmp_path, source, kind):
    (tmp_path / "saved.txt").write_bytes(source.read_bytes())
    assert checked(cli, tmp_path / "saved.txt")["kind"] == kind


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        (
            "a.yaml",
            (EXAMPLES / "mariner.yaml").read_bytes().replace(b"-278, 139", b"0, 0"),
            "does nothing",
        ),
        ("a.csv", b"lat,lon\n95,1\n1,1", "line 2: latitude"),
        ("a.csv", b"t_s,cross_track_m\n0,1", "has no `heading_error_deg` column"),
        ("a.geojson", b'{"type": "Point", "coordinates": [1, 2]}', "has no coastline"),
        ("a.fit", b"\x0e\x10\x43\x08\x78\x06\0\0.FIT\x96\x85", "Garmin FIT"),
        ("a.xlsx", zip_of({"xl/workbook.xml": ""}), "XLSX"),
        ("a.py", b"x = 1\ndef", "line 2: is not valid Python"),
    ],
    ids=range(7),
)
def test_a_mistake_is_explained_in_the_terms_of_its_kind(cli, tmp_path, name, content, message):
    (tmp_path / name).write_bytes(content)
    assert message in checked(cli, tmp_path / name)["errors"][0]


def test_a_table_for_identify_is_not_taken_for_a_route(cli, tmp_path):
    rows = [f"{t_s},{t_s % 3},0,{t_s % 2}" for t_s in range(20)]
    header = "t_s,cross_track_m,heading_error_deg,rudder_order_deg"
    (tmp_path / "a.csv").write_text("\n".join([header, *rows]))
    report = checked(cli, tmp_path / "a.csv")
    assert (report["kind"], report["errors"]) == ("steering log", [])


def test_python_is_not_run(cli, tmp_path):
    (tmp_path / "a.py").write_text(f"open({str(tmp_path / 'ran')!r}, 'w')")
    assert checked(cli, tmp_path / "a.py")["kind"] == "python"
    assert not (tmp_path / "ran").exists()


def test_what_a_route_leaves_out_is_a_warning(cli):
    assert "1 row with no fix" in checked(cli, FILES / "no-fix.csv")["warnings"][0]


def test_a_guessed_code_page_is_named(cli, tmp_path):
    text = "title: Кронштадт\ncourse: {waypoints_m: [[0, 0], [600, 0]]}"
    (tmp_path / "a.yaml").write_bytes(text.encode("cp1251"))
    assert "read as Windows-1251" in checked(cli, tmp_path / "a.yaml")["warnings"][0]
