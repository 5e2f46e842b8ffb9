"""Dimensioned drawings, as DXF and PDF."""
