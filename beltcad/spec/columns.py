"""Reading columns of numbers from a CSV, as spreadsheets and loggers save them."""

import csv
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from beltcad.errors import InputError
from beltcad.spec.text import ENCODING_HINT, UNDECODED, read_text
from beltcad.spec.units import quantity, unit_factor
from beltcad.wording import listed

MAX_MEGABYTES = 5
"""Far more than any test or scan gives; a larger file is taken for the wrong one."""
_DELIMITERS = ",;\t|"
_BARE_DELIMITERS = ";\t| ,"
"""Without a header, the comma comes last: it may be a decimal mark."""
_HEADER_SEARCH_LINES = 50
"""Assumed: room for the preamble that a logger writes above the header."""
_UNDECODED_DEGREE_SIGN = "\udcb0"
"""The degree sign of every Windows code page, read as UTF-8."""
_UNIT_AFTER_TITLE = r"(?:[\s_,/(\[]+(?:in )?(?P<unit>.*?)[)\]]?|°)?"
"""As in "F0 (kN)", "F0, kN", "F0 in kN" or "wrap°"."""
_NUMBER = re.compile(r"\s*[-+−]?[.,]?\d[\d.,]*(?:[eE][-+]?\d+)?\s*")


@dataclass(frozen=True)
class Heading:
    """A column that the file must have."""

    name: str
    unit: str
    titles: str
    """A pattern of the titles that it may go by."""

    def match(self, title: str) -> re.Match[str] | None:
        plain = unicodedata.normalize("NFKC", title.replace("º", "°")).strip().lstrip("# ").lower()
        return re.fullmatch(f"(?:{self.titles}){_UNIT_AFTER_TITLE}", plain)


class Row(NamedTuple):
    line: int
    """Counted from 1."""
    values: list[float]
    """Under each heading, in its unit."""


class _Line(NamedTuple):
    number: int
    cells: list[str]

    def cell(self, index: int) -> str:
        return self.cells[index].strip() if index < len(self.cells) else ""


class _Header(NamedTuple):
    line: _Line
    delimiter: str
    headings: Sequence[Heading]


class _Column(NamedTuple):
    heading: Heading
    place: int
    factor: float
    """From the file's unit to the heading's."""


def read_columns(
    path: Path, layouts: Sequence[Sequence[Heading]], encoding: str | None = None, *, bare: bool = False
) -> tuple[Sequence[Heading], list[Row]]:
    """The first of these sets of headings that the file has, and its rows.

    With `bare`, a file of plain numbers under no header is taken to have the first set.
    """
    text_lines = read_text(path, MAX_MEGABYTES, encoding).split("\n")
    try:
        header = _find_header(path, text_lines[:_HEADER_SEARCH_LINES], layouts, bare)
        below = text_lines[header.line.number :]
        if header.delimiter == " ":
            below = [line.strip() for line in below]
        reader = csv.reader(below, delimiter=header.delimiter, skipinitialspace=True)
        lines = [_Line(header.line.number + reader.line_num, cells) for cells in reader]
    except csv.Error as error:
        raise InputError(str(path), f"is not a table ({error}); save it as CSV") from None
    lines = [line for line in lines if _holds_values(line, header.line)]
    units = lines.pop(0) if lines and _holds_units(lines[0], header) else None
    columns = [_find_column(heading, header.line, units) for heading in header.headings]
    if not lines:
        raise InputError(str(path), "has no readings; add rows under the header")
    decimal_mark = _decimal_mark([line.cell(column.place) for line in lines for column in columns])
    return header.headings, [_row(line, header.line, columns, decimal_mark) for line in lines]


def _split(text: str, delimiter: str) -> list[str]:
    return next(csv.reader([text.strip(" ")], delimiter=delimiter, skipinitialspace=True), [])


def _find_header(path: Path, text_lines: list[str], layouts: Sequence[Sequence[Heading]], bare: bool) -> _Header:
    """The first line that has every heading of a layout, and the delimiter that splits it so."""
    for number, text in enumerate(text_lines, 1):
        for delimiter in _DELIMITERS + " " * bare:
            cells = _split(text, delimiter)
            for headings in layouts:
                if all(any(heading.match(cell) for cell in cells) for heading in headings):
                    return _Header(_Line(number, cells), delimiter, headings)
    if bare and (header := _implied_header(text_lines, layouts[0])):
        return header
    names = [heading.name for heading in layouts[0]]
    if UNDECODED.search("".join(text_lines)):
        raise InputError(str(path), f"has no readable header with {listed(names)}, and {ENCODING_HINT}")
    raise InputError(str(path), f'has no header with the columns {listed(names)}; start it with "{",".join(names)}"')


def _implied_header(text_lines: list[str], headings: Sequence[Heading]) -> _Header | None:
    """If the file starts with numbers, for these headings and at most one more, such as a height."""
    first = next((text for text in text_lines if text.strip() and not text.lstrip().startswith("#")), "")
    for delimiter in _BARE_DELIMITERS:
        cells = _split(first, delimiter)
        is_whole = delimiter != " " or not any(cell.endswith(",") for cell in cells)
        if is_whole and 0 <= len(cells) - len(headings) <= 1 and all(map(_NUMBER.fullmatch, cells)):
            titles = [heading.name for heading in headings] + [""] * (len(cells) - len(headings))
            return _Header(_Line(0, titles), delimiter, headings)
    return None


def _holds_values(line: _Line, header: _Line) -> bool:
    """Unless it is blank, the header over again, or a comment."""
    blank = not "".join(line.cells).strip()
    return not (blank or line.cells == header.cells or line.cells[0].startswith("#"))


def _holds_units(line: _Line, header: _Header) -> bool:
    """It has no number under any of the headings."""
    places = [
        place for place, title in enumerate(header.line.cells) if any(each.match(title) for each in header.headings)
    ]
    return not any(re.search(r"\d", line.cell(place)) for place in places)


def _find_column(heading: Heading, header: _Line, units: _Line | None) -> _Column:
    where = f"column {heading.name}"
    matches = [(place, match) for place, title in enumerate(header.cells) if (match := heading.match(title))]
    if len(matches) > 1:
        raise InputError(where, "appears twice; rename one")
    place, match = matches[0]
    written = [unit for unit in (match["unit"], units and units.cell(place).strip("()[]-– ")) if unit]
    factors = {_factor(unit, heading, where) for unit in written}
    if len(factors) > 1:
        raise InputError(where, f"has two units, {listed(written)}; keep one")
    return _Column(heading, place, factors.pop() if factors else 1.0)


def _factor(unit: str, heading: Heading, where: str) -> float:
    if heading.unit == "°" and unit == _UNDECODED_DEGREE_SIGN:
        return 1.0
    if UNDECODED.search(unit):
        raise InputError(where, f"has a unit that {ENCODING_HINT}")
    try:
        return unit_factor(unit, heading.unit)
    except ValueError as error:
        raise InputError(where, str(error)) from None


def _decimal_mark(cells: list[str]) -> str | None:
    """The mark that some cell uses in a way that no thousands separator can; None if none does, or both do."""
    not_three_digits = r"(\d\d?|\d{4,})(?![\d.,])"
    marks = {
        mark for mark in ",." if any(re.search(rf"\d[{mark}]{not_three_digits}|^-?0[{mark}]\d", cell) for cell in cells)
    }
    return marks.pop() if len(marks) == 1 else None


def _row(line: _Line, header: _Line, columns: list[_Column], decimal_mark: str | None) -> Row:
    if "".join(line.cells[len(header.cells) :]).strip():
        problem = "has more cells than the header; with decimal commas, separate by semicolons"
        raise InputError(f"line {line.number}", problem)
    return Row(line.number, [_value(line, column, decimal_mark) for column in columns])


def _value(line: _Line, column: _Column, decimal_mark: str | None) -> float:
    """A unit in the cell itself overrides the one in the column's title."""
    where, cell = f"line {line.number}, {column.heading.name}", line.cell(column.place)
    if not cell:
        raise InputError(where, "is empty; fill it in or remove the row")
    if UNDECODED.search(cell):
        raise InputError(where, ENCODING_HINT)
    try:
        value = quantity(cell, column.heading.unit, decimal_mark)
    except ValueError as error:
        raise InputError(where, str(error)) from None
    has_own_unit = re.search(r"[^\d\s.]$", cell)
    return value if has_own_unit else value * column.factor
