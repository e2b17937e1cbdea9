"""The cells of xlsx, xls and ods files. Only filled cells are visited, so one stray cell or border far away costs nothing."""

import io
import warnings
import zipfile
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from xml.parsers import expat

from .cells import LOWERED, RAISED, Date, Row, Sheet, check_columns, shifted, sparse_row, text_of

Styles = Mapping[str, Mapping[str, str]]  # of an ods: each one's properties, by its name
_ODS_SPACES = {"text:s": " ", "text:tab": " ", "text:line-break": "\n"}


def read_xlsx(content: bytes) -> Iterator[Sheet]:
    """Read with openpyxl, which knows the cells' formats and formulas."""
    import openpyxl

    with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which do not concern the values
        book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, rich_text=True)
        archive = zipfile.ZipFile(io.BytesIO(content))
        for sheet in book.worksheets:
            pictures = _xlsx_pictures(archive, sheet._worksheet_path)
            yield Sheet(sheet.title, _xlsx_rows(sheet), sheet.sheet_state != "visible", pictures)


def _xlsx_rows(sheet: Any) -> Iterator[Row]:
    """Yield a sheet's rows. A formula that was never calculated gives the text that was typed.

    This uses openpyxl's inner parser: its public rows are padded to the last styled column, and do not say which are hidden.
    """
    from openpyxl.cell.read_only import ReadOnlyCell
    from openpyxl.worksheet._reader import WorkSheetParser

    book = sheet.parent
    dates = {"epoch": book.epoch, "date_formats": book._date_formats, "timedelta_formats": book._timedelta_formats}
    values = WorkSheetParser(sheet._get_source(), sheet._shared_strings, data_only=True, rich_text=True, **dates)
    formulas = WorkSheetParser(sheet._get_source(), sheet._shared_strings, data_only=False, **dates)
    for (number, cells), (_, typed_cells) in zip(values.parse(), formulas.parse(), strict=True):
        filled = {}
        for cell, typed in zip(cells, typed_cells, strict=True):
            if cell["value"] is not None:
                filled[cell["column"] - 1] = _xlsx_text(cell["value"], ReadOnlyCell(sheet, **cell).number_format)
            elif typed["value"] is not None and cell["data_type"] != "str":  # "str" is a formula that gave ""
                filled[cell["column"] - 1] = str(typed["value"])
        hidden = values.row_dimensions.pop(str(number), {}).get("hidden") in ("1", "true")
        yield sparse_row(number, filled, hidden)


def _xlsx_text(value: Any, number_format: str | None) -> str:
    if not isinstance(value, list):
        return text_of(value, number_format or "")
    return "".join(run if isinstance(run, str) else shifted(run.text, run.font and run.font.vertAlign) for run in value)


def _xlsx_pictures(archive: zipfile.ZipFile, sheet_path: str) -> list[int]:
    """Return the row at which each of a sheet's pictures, equations and shapes begins."""
    from openpyxl.packaging.relationship import get_dependents, get_rels_path

    if get_rels_path(sheet_path) not in archive.namelist():
        return []
    rows = []
    for link in get_dependents(archive, get_rels_path(sheet_path)):
        if link.Type.endswith("/drawing") and link.target in archive.namelist():
            for anchor in ElementTree.fromstring(archive.read(link.target)):
                rows.append(int(anchor.findtext(".//{*}from/{*}row", "0")) + 1)
    return rows


def read_xls(content: bytes) -> Iterator[Sheet]:
    """Read Excel's format of before 2007, with xlrd."""
    import xlrd

    book = xlrd.open_workbook(file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    for sheet in book.sheets():
        yield Sheet(sheet.name, _xls_rows(book, sheet), hidden=bool(sheet.visibility))


def _xls_rows(book: Any, sheet: Any) -> Iterator[Row]:
    for row in range(sheet.nrows):
        columns = [column for column, value in enumerate(sheet.row_values(row)) if value != ""]
        hidden = row in sheet.rowinfo_map and bool(sheet.rowinfo_map[row].hidden)
        yield sparse_row(row + 1, {column: _xls_text(book, sheet, row, column) for column in columns}, hidden)


def _xls_text(book: Any, sheet: Any, row: int, column: int) -> str:
    import xlrd

    cell = sheet.cell(row, column)
    if cell.ctype == xlrd.XL_CELL_DATE:
        return text_of(xlrd.xldate_as_datetime(cell.value, book.datemode))
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code[cell.value])
    if cell.ctype != xlrd.XL_CELL_TEXT:
        number_format = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        return text_of(cell.value, getattr(number_format, "format_str", None) or "")
    runs = [(0, 0), *sheet.rich_text_runlist_map.get((row, column), []), (len(cell.value), 0)]  # its start and font
    positions = {1: RAISED, 2: LOWERED}
    return "".join(
        shifted(cell.value[start:end], positions.get(book.font_list[font].escapement))
        for (start, font), (end, _) in pairwise(runs)
    )


def read_ods(content_xml: bytes) -> Iterator[Sheet]:
    """Read the main file of an ods. Libraries lay its repeated blank rows out in full, which one far cell makes gigabytes."""
    document = _tree_with_prefixes(content_xml)
    styles = {}
    for style in document.iter("style:style"):
        styles[style.get("style:name", "")] = {name: value for part in style for name, value in part.items()}
    for table in document.iter("table:table"):
        hidden = styles.get(table.get("table:style-name", ""), {}).get("table:display") == "false"
        pictures = [number for number, _, row in _numbered(table) if _holds_a_picture(row)]
        if any(part.tag == "table:shapes" for part in table):  # these lie on the page, in no row
            pictures.append(1)
        yield Sheet(table.get("table:name", ""), _ods_rows(table, styles), hidden, pictures)


def _tree_with_prefixes(xml: bytes) -> Element:
    """Parse XML, and leave its names as they are written, such as "table:table-row"."""
    builder, parser = ElementTree.TreeBuilder(), expat.ParserCreate()
    parser.StartElementHandler = builder.start
    parser.EndElementHandler = builder.end
    parser.CharacterDataHandler = builder.data
    parser.Parse(xml, True)
    return builder.close()


def _numbered(table: Element) -> Iterator[tuple[int, int, Element]]:
    """Yield each row with its number, and with how many times it is repeated."""
    number = 1
    for row in table.iter("table:table-row"):
        repeats = int(row.get("table:number-rows-repeated", 1))
        yield number, repeats, row
        number += repeats


def _holds_a_picture(row: Element) -> bool:
    return any(part.tag.startswith("draw:") for cell in row for part in cell)


def _ods_rows(table: Element, styles: Styles) -> Iterator[Row]:
    for first, repeats, row in _numbered(table):
        filled: dict[int, str] = {}
        column = 0
        for cell in row:
            end = column + int(cell.get("table:number-columns-repeated", 1))
            if text := _ods_text(cell, styles):
                check_columns(first, end)
                filled |= dict.fromkeys(range(column, end), text)
            column = end
        if filled:
            hidden = row.get("table:visibility", "visible") != "visible"
            yield from (sparse_row(number, filled, hidden) for number in range(first, first + repeats))


def _ods_text(cell: Element, styles: Styles) -> str:
    shown = "\n".join(_ods_words(part, styles) for part in cell if part.tag == "text:p")
    match cell.get("office:value-type"):
        case "float" | "currency":
            return text_of(float(cell.attrib["office:value"]), "0" * len(shown) if shown.isdigit() else "")
        case "percentage":
            return text_of(float(cell.attrib["office:value"]), "%")
        case "date":
            return Date(cell.attrib["office:date-value"].replace("T", " "))
        case "time":
            return Date(shown)
    return shown


def _ods_words(element: Element, styles: Styles) -> str:
    """Return the text of a paragraph, or of a piece of one."""
    if element.tag in _ODS_SPACES:
        return _ODS_SPACES[element.tag]
    text = (element.text or "") + "".join(_ods_words(part, styles) + (part.tail or "") for part in element)
    height = styles.get(element.get("text:style-name", ""), {}).get("style:text-position", "0")  # "super", "-33%"
    if height.startswith("0"):
        return text
    return shifted(text, LOWERED if height.startswith(("sub", "-")) else RAISED)
