"""`kind = "roller-drive"`: three rollers and a weighted lever.

Beside the files that every kind has:

- `machine`: its parts, each of which can be weighed without the CAD kernel;
- its forces and stresses: `loading`, `strength` and `structure`;
- the three steps of `sizing`: `roller_sizing`, `bearing_sizing` and `lever_sizing`.
"""
