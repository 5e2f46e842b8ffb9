"""In a FreeCAD that lacks the workbench: open a document, change its pulley, and save it."""

import FreeCAD


def main(source, path):
    document = FreeCAD.openDocument(source)
    pulley = next(obj for obj in document.Objects if getattr(obj, "Kind", "") == "pulley")
    pulley.Diameter, pulley.HubLength = 300, 90
    document.saveAs(path)
    return pulley.Proxy is None
