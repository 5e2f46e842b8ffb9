"""Open a saved document, edit its drive, and tell what its objects say before and after."""

import FreeCAD
from freecad.beltcad.proxies import pieces


def main(path):
    document = FreeCAD.openDocument(path)
    by_kind = {obj.Kind: obj for obj in document.Objects if hasattr(obj, "Kind")}
    drive, pulley, roller = by_kind["belt-drive"], by_kind["pulley"], by_kind["roller-drive"]
    seen = {"at_first": {kind: obj.Verdict for kind, obj in by_kind.items()}}
    before = {piece.Name: piece.PartName for piece in (*pieces(drive), *pieces(roller))}
    link = document.addObject("App::Link", "Link")
    link.LinkedObject = fan = next(piece for piece in pieces(drive) if piece.PartName == "fan")
    drive.Pulley2Name, drive.Pulley2Diameter, roller.Gap = "blower", 450, 11
    document.recompute()
    after = {piece.Name: piece.PartName for piece in (*pieces(drive), *pieces(roller))}
    return {
        **seen,
        "ok": [obj.Ok for obj in by_kind.values()],
        "pulley": [pulley.ResultDatumDiameter.Value, pulley.Shape.BoundBox.ZLength],
        "linked": [link.LinkedObject is fan, fan.Label, fan.Shape.optimalBoundingBox().XLength],
        "lost": [name for key, name in before.items() if key not in after],
        "roller_parts": list(roller.PartNames),
    }
