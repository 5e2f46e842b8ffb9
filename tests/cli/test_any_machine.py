"""What differs between machines: files that are no plain files, streams, locales, shells and platforms."""

import errno
import os
import runpy
import stat
import subprocess
import sys
import threading
from pathlib import Path

import pytest

from beltcad.export.folder import publish
from beltcad.export.names import file_stem, file_stems
from tests.support import DEMO, ROOT

BELTCAD = [sys.executable, "-m", "beltcad"]
DUTY = ("design", "--power", 1, "--speed", 1450, "--ratio", 2)


def test_a_link_is_written_through_and_a_file_keeps_its_mode(cli, tmp_path):
    (tmp_path / "shared.html").write_text("old")
    (tmp_path / "shared.html").chmod(0o660)
    (tmp_path / "link.html").symlink_to("shared.html")
    assert cli(*DUTY, "--report", "link.html").status == 0
    assert (tmp_path / "link.html").is_symlink() and "<html" in (tmp_path / "shared.html").read_text()
    assert stat.S_IMODE((tmp_path / "shared.html").stat().st_mode) == 0o660


def test_a_pipe_stays_a_pipe_and_gets_the_report(cli, tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    heard = []
    reader = threading.Thread(target=lambda: heard.append(pipe.read_text()), daemon=True)
    reader.start()
    assert cli(*DUTY, "--report", pipe).status == 0
    reader.join(10)
    assert pipe.is_fifo() and "<html" in heard[0]


def test_a_device_stays_a_device(cli, tmp_path):
    ours, theirs = os.openpty()
    (tmp_path / "terminal").symlink_to(device := Path(os.ttyname(theirs)))
    assert cli(*DUTY, "-o", "terminal").status == 0
    assert device.is_char_device() and b"For 1 kW" in os.read(ours, 4096)


def test_one_file_cannot_be_both_outputs(cli, tmp_path):
    answer = cli(*DUTY, "-o", "x", "--report", "./x")
    assert answer.status == 2 and "two outputs" in answer.err and not list(tmp_path.iterdir())


def test_a_rebuild_follows_a_link_only_to_its_own_unedited_file(tmp_path):
    folder, elsewhere = tmp_path / "out", tmp_path / "elsewhere"
    publish({folder: {"a": b"1"}})
    (folder / "a").rename(elsewhere)
    (folder / "a").symlink_to(elsewhere)
    publish({folder: {"a": b"2"}})
    assert elsewhere.read_bytes() == b"2" and (folder / "a").is_symlink()
    elsewhere.write_bytes(b"mine")
    with pytest.raises(ValueError, match="did not write it"):
        publish({folder: {"a": b"3"}})


def test_files_are_staged_in_a_folder_with_the_usual_rights(tmp_path, monkeypatch):
    """Python gives a folder an owner-only ACL on Windows if it is made with the mode 700, as mkdtemp does."""
    modes, make = [], os.mkdir
    monkeypatch.setattr(os, "mkdir", lambda path, mode=0o777: modes.append(mode) or make(path, mode))
    publish({tmp_path: {"a": b"1"}})
    assert modes == [0o777]


def test_a_file_that_excel_holds_gets_the_right_advice(cli, tmp_path, monkeypatch):
    def held(*_):
        error = PermissionError(errno.EACCES, "The process cannot access the file", "hidden")
        error.winerror = 32
        raise error

    monkeypatch.setattr(Path, "replace", held)
    assert "report.html: is open in another program; close it" in cli(*DUTY, "--report").err


def test_names_that_windows_or_macos_would_not_keep_apart():
    assert [file_stem(name) for name in ("COM¹", "conin$", "LPT³ .x", "common")] == [
        "_COM¹",
        "_conin$",
        "_LPT³ .x",
        "common",
    ]
    assert file_stems(["caf\u00e9", "cafe\u0301"])[1].endswith("-2")


@pytest.mark.kernel
def test_a_pattern_that_the_shell_left_alone(cli, tmp_path):
    for name in "ab":
        (tmp_path / f"{name}.toml").write_text('kind = "pulley"\nsection = "Z"\ndiameter = 80')
    assert len(cli("build", "*.toml", "--json").json["results"]) == 2
    assert "matches no file" in cli("build", "*.json").err


@pytest.mark.parametrize(
    ("words", "redirection", "status"),
    [
        (f"check {DEMO}", ">&-", 3),
        (f"check {DEMO} --json", "> /dev/full", 3),
        (f"check {DEMO}", "> /dev/full 2>&1", 3),
        (f"check {DEMO}", "2>&- <&-", 0),
        ("--version", "> /dev/full", 3),
        ("check missing.toml --json", "> /dev/full 2>&1", 2),
        ("check missing.toml", "2>&-", 2),
    ],
)
@pytest.mark.skipif(not Path("/dev/full").exists(), reason="this system has no /dev/full")
def test_a_closed_or_full_stream_is_no_failed_check(words, redirection, status):
    done = subprocess.run(["sh", "-c", f'"$@" {redirection}', "sh", *BELTCAD, *words.split()], capture_output=True)
    assert done.returncode == status and b"Traceback" not in done.stderr


@pytest.mark.kernel
def test_a_cyrillic_name_in_an_ascii_locale(tmp_path):
    (tmp_path / "шків.toml").write_text(DEMO.read_text().replace('"fan"', '"вентилятор"'), encoding="utf-8")
    ascii_only = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    for _ in range(2):
        done = subprocess.run([*BELTCAD, "build", "шків.toml"], cwd=tmp_path, env=ascii_only, capture_output=True)
        assert done.returncode == 0 and "out/шків" in done.stdout.decode(), done.stderr
    assert (tmp_path / "out" / "шків" / "parts" / "вентилятор.step").is_file()


@pytest.mark.parametrize(
    ("system", "words"),
    [
        (((3, 15), "Linux", "x86_64", ("glibc", "2.36")), "Python 3.11 to 3.14"),
        (((3, 13), "Windows", "ARM64", ("", "")), "Windows on ARM64"),
        (((3, 11), "Linux", "x86_64", ("glibc", "2.28")), "glibc 2.31"),
        (((3, 11), "Linux", "aarch64", ("", "")), "another C library"),
        (((3, 14), "Darwin", "arm64", ("", "")), None),
    ],
)
def test_make_stops_before_it_downloads(system, words):
    said = runpy.run_path(str(ROOT / ".ci" / "check_platform.py"))["obstacle"](*system)
    assert words in said if words else said is None
