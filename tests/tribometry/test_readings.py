"""Readings as spreadsheets save them."""

import pytest
from pytest import approx

import beltcad

CSV = "wrap,F0,F1\n90,100,124.5\n180,1000,1450\n"


@pytest.mark.parametrize(
    "content",
    [
        CSV.encode("utf-16"),
        "Test of Monday\r\n\r\nWrap (°);F0 [N];F1, N;note\r\n90;100;124,5;dry\r\n;;;\r\n180;1.000;1 450;\r\n".encode(
            "cp1252"
        ),
        "Испытание\nα\tF₀, kN\tf1\n90\t0.1\t124.5\n180\t1\t1450\n".encode("utf-8-sig"),
        b'F1 , F0 , wrap_rad\n124.5,100,1.570796326794897\n"1,450","1,000",180 deg\n',
        b"wrap;F0;F1\n[deg];kN;N\n90;0,1;124,5\n180;1;1450\n",
    ],
    ids=range(5),
)
def test_csv_as_spreadsheets_save_it(content, tmp_path):
    (tmp_path / "clean.csv").write_text(CSV)
    (tmp_path / "saved.csv").write_bytes(content)
    assert beltcad.tribometer(tmp_path / "saved.csv").friction == approx(
        beltcad.tribometer(tmp_path / "clean.csv").friction
    )


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("wrap,F0,F1\n90,100,124,5", "line 2: has more cells"),
        ("wrap;F0;F1\n90;1,000;1,245", "may mean 1000 or 1"),
        ("wrap,F0,F1\n90,100,", "line 2, F1: is empty"),
        ("wrap,F0,F1\n90,100,210", "line 2, F1: 210 must lie"),
        ("wrap,F0,F1\n90,nan,120", "line 2, F0"),
        ("wrap,F0 (mm),F1\n90,100,120", "column F0"),
        ("wrap,F0 (N),F1\ndeg,kN,N\n90,100,120", "column F0: has two units"),
        ("90,100,120", "no header"),
        ("wrap,F0,F1\n", "no readings"),
    ],
)
def test_bad_csv(content, words, cli, tmp_path):
    (tmp_path / "bad.csv").write_text(content)
    answer = cli("tribometer", "bad.csv")
    assert answer.status == 2 and words in answer.err
