"""The command line as a whole."""

import json
import os
import pty
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest
from support import DEMO

from beltcad.cli.freecad import mod_folders
from beltcad.cli.main import COMMANDS
from beltcad.kinds import KINDS

KEYS = {
    "pulley": "outside_diameter_mm width_mm bore_mm grooves groove_angle_deg datum_diameter_mm",
    "belt-drive": """belt.length_mm belt.speed_m_s belt.count belt.pretension_n pulleys.name pulleys.at_mm
        pulleys.wrap_deg pulleys.arc_length_mm pulleys.speed_rpm pulleys.shaft_load_n pulleys.euler_ratio
        pulleys.traction_coefficient pulleys.min_diameter_mm euler.tight_n euler.slack_n euler.pretension_n
        limiting.tight_n limiting.slack_n limiting.pretension_n""",
    "drum": """contact.turning_deg contact.arc_length_mm contact.min_radius_mm contact.max_radius_mm
        contact.tension_ratio tight_n max_pressure_mpa""",
    "roller-drive": """tangential_force_n angles.alpha_deg angles.beta_deg angles.phi1_deg angles.phi2_deg simple.n1_n
        simple.n2_n simple.r_n full.n1_n full.n2_n full.r_n lever.weight_n lever.weight_arm_mm lever.idler_arm_mm""",
}
COMMON = "format kind name ok checks.id checks.model checks.status checks.value checks.limit checks.message"


def python(code, *words):
    return subprocess.run([sys.executable, "-c", code, *map(str, words)], capture_output=True, text=True)


@pytest.mark.parametrize("kind", KINDS)
def test_a_starter_checks_and_builds_with_the_promised_keys(kind, cli, tmp_path):
    (tmp_path / "first.toml").write_text(cli("new", kind).out)
    for command, source in (("check", "analytic"), ("build", "brep")):
        answer = cli(command, "first.toml", "--json")
        assert (answer.status, answer.json["geometry_source"], answer.err) == (0, source, "")
        for key in f"{COMMON} {KEYS[kind]}".split():
            table, _, inner = key.partition(".")
            value = answer.json[table]
            assert not inner or inner in (value[0] if isinstance(value, list) else value)
    assert {"first.step", "result.json", "report.html"} <= {
        path.name for path in (tmp_path / "out" / "first").iterdir()
    }
    assert cli("check", "first.toml").out.startswith(f"first: {answer.json['verdict'][:30]}")
    assert cli("new", kind, "-o", "first.toml").status == 2


def test_a_failing_check_exits_1_and_still_writes(cli, tmp_path):
    (tmp_path / "slack.toml").write_text(DEMO.read_text().replace("count = 2", "count = 2\npretension = 50"))
    answer = cli("build", "slack.toml", "-o", "here")
    assert answer.status == 1 and answer.out.startswith("slack: Slips") and (tmp_path / "here" / "slack.step").exists()


def test_several_designs_get_a_folder_each_or_none(cli, tmp_path):
    for name in ("a", "b"):
        (tmp_path / f"{name}.json").write_text(
            json.dumps({"kind": "pulley", "name": "twin", "section": "Z", "diameter": 80})
        )
    (tmp_path / "c.json").write_text('{"kind": "pulley", "section": "Z"}')
    assert "c.json: diameter: is missing" in cli("build", "a.json", "c.json").err and not (tmp_path / "out").exists()
    assert len(cli("build", "a.json", "b.json", "--json").json["results"]) == 2
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == ["twin", "twin-2"]


@pytest.mark.parametrize(
    ("words", "named"),
    [
        (["build", DEMO, "--formats", "stl,obj"], "--formats"),
        (["build", DEMO, "-o", DEMO], "not a folder"),
        (["design", "--power", "-1", "--speed", "1450", "--ratio", "2"], "--power"),
        (["design", "--power", "1"], "--speed"),
        (["new", "puley"], 'did you mean "pulley"'),
        (["chek"], "invalid choice"),
    ],
)
def test_bad_arguments(words, named, cli):
    answer = cli(*words, "--json")
    assert answer.status == 2 and named in answer.json["error"]["message"]


@pytest.mark.parametrize("command", COMMANDS)
def test_help(command, cli, capfd):
    with pytest.raises(SystemExit):
        cli(command, "--help")
    assert f"usage: beltcad {command}" in capfd.readouterr().out


def test_sections(cli):
    listed = {(each["section"], each["standard"]): each for each in cli("sections", "--json").json["sections"]}
    assert listed["SPA", "din"]["pitch_mm"] == 15 and listed["Y", "iso"]["status"] == "one source"
    assert "8V" in cli("sections").out


def test_check_and_design_do_not_load_the_kernel():
    code = "import sys; from beltcad.cli.main import main; main(sys.argv[1:]); "
    code += "sys.exit(any(m in sys.modules for m in ('OCP', 'scipy')))"
    assert python(code, "check", DEMO).returncode == 0
    assert python(code, "design", "--power", 1, "--speed", 900, "--ratio", 2).returncode == 0


def test_a_missing_libgl_gets_its_install_hint(tmp_path):
    (tmp_path / "cadquery.py").write_text("raise ImportError('libGL.so.1: cannot open shared object file')")
    done = python(
        f"import sys; sys.path.insert(0, {str(tmp_path)!r}); from beltcad.cli.main import run; run()", "build", DEMO
    )
    assert done.returncode == 3 and "apt-get install libgl1" in done.stderr and "Traceback" not in done.stderr


def test_progress_shows_on_a_terminal_and_leaves_json_alone(tmp_path):
    ours, theirs = pty.openpty()
    command = [sys.executable, "-m", "beltcad", "build", DEMO, "--json", "-o", tmp_path]
    child = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=theirs, env=os.environ | {"TERM": "xterm"})
    os.close(theirs)
    shown = b""
    with suppress(OSError):  # how Linux says that the other end has closed
        while chunk := os.read(ours, 4096):
            shown += chunk
    assert b"fan-drive" in shown and json.loads(child.communicate()[0])["ok"]


def test_mod_folders(tmp_path):
    home = Path("/home/user")
    assert mod_folders("linux", {}, home) == [home / ".local/share/FreeCAD/Mod"]
    assert mod_folders("darwin", {}, home) == [home / "Library/Application Support/FreeCAD/Mod"]
    assert mod_folders("win32", {"APPDATA": "/roaming"}, home) == [Path("/roaming/FreeCAD/Mod")]
    (tmp_path / "FreeCAD" / "v1-1").mkdir(parents=True)
    assert mod_folders("linux", {"XDG_DATA_HOME": str(tmp_path)}, home)[1] == tmp_path / "FreeCAD/v1-1/Mod"


def test_install_status_uninstall(cli, tmp_path):
    def freecad(action):
        return cli("freecad", action, "--mod-dir", "Mod", "--json")

    assert not freecad("status").json["installed"]
    assert freecad("install").json["folders"][0]["python"] == sys.executable and freecad("install").status == 0
    assert not freecad("uninstall").json["installed"] and not (tmp_path / "Mod" / "beltcad").exists()
    (tmp_path / "Mod" / "beltcad").mkdir(parents=True)
    (tmp_path / "Mod" / "beltcad" / "package.xml").write_text("somebody's")
    assert freecad("install").status == freecad("uninstall").status == 2
    assert [path.read_text() for path in (tmp_path / "Mod" / "beltcad").iterdir()] == ["somebody's"]
