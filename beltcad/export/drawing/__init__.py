"""Dimensioned drawings in third-angle projection, as DXF and PDF.

A kind draws each `view` of a solid's `projection`, and asks for dimensions and `symbols` without saying where they go.
A `sheet` finds the scale at which all fits, and holds the outcome as plain `marks`, which `dxf` and `pdf` write out.
"""
