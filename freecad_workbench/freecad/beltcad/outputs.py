"""An object's read-only results."""

from __future__ import annotations

import json
from typing import Any

from freecad.beltcad import quantities

_FIXED = (
    ("App::PropertyString", "Verdict", "Whether it will work, in one sentence"),
    ("App::PropertyBool", "Ok", "It was computed, and no check fails"),
    ("App::PropertyStringList", "Checks", "Every check, those that need attention first"),
)


def declare(obj: Any) -> None:
    for kind, name, tooltip in _FIXED:
        obj.addProperty(kind, name, "Results", tooltip)
        obj.setPropertyStatus(name, "Output")
        obj.setEditorMode(name, 1)
    for name, tooltip in (("Result", "All figures, as result.json has them"), ("ResultUnits", "Units of the results")):
        obj.addProperty("App::PropertyString", name, "Results", tooltip)
        obj.setPropertyStatus(name, "Output")
        obj.setEditorMode(name, 3)
    obj.ResultUnits = "{}"


def restore_units(obj: Any) -> None:
    for name, unit in json.loads(obj.ResultUnits).items():
        quantities.restore_unit(obj, name, unit)


def show(obj: Any, reply: dict[str, Any], ignored: list[str]) -> None:
    result, units = reply["result"], json.loads(obj.ResultUnits)
    for row in reply["headline"]:
        name = "Result" + quantities.camel(row["label"]) + ("Kg" if row["key"].endswith("weight_kg") else "")
        form = "text" if isinstance(row["value"], str) else "number"
        if name not in obj.PropertiesList and row["value"] is not None:
            quantities.add(obj, name, form, row["unit"], "Results", row["key"])
            obj.setPropertyStatus(name, "Output")
            obj.setEditorMode(name, 1)
            units[name] = row["unit"]
        if name in obj.PropertiesList:
            is_text = obj.getTypeIdOfProperty(name) == "App::PropertyString"
            quantities.write(obj, name, "text" if is_text else "number", row["unit"], row["value"])
    checks = sorted(result["checks"], key=lambda check: ("fail", "warn", "pass").index(check["status"]))
    obj.ResultUnits, obj.Result = json.dumps(units), json.dumps(result)
    obj.Checks = [f"{check['status']}: {check['message']}" for check in checks] + [
        f"note: {name} does not apply, and is ignored" for name in ignored
    ]
    _judge(obj, result["ok"], result["verdict"])


def refuse(obj: Any, message: str) -> None:
    obj.Checks = [f"fail: {message}"]
    _judge(obj, False, f"Not computed; shape and figures are the last good ones. {message}")


def _judge(obj: Any, ok: bool, verdict: str) -> None:
    obj.Ok = ok
    obj.Verdict = obj.Label2 = verdict


def status(obj: Any) -> str:
    """pass, warn or fail."""
    checks = getattr(obj, "Checks", ())
    return str(checks[0].partition(":")[0]) if checks else "pass"
