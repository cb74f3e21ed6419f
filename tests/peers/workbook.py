"""Writes a workbook with openpyxl. Usage: workbook.py OUT 1900|1904 NAME=CSV_FILE...

Cells become numbers, dates and times where they read as such. A sheet whose name starts with a point is hidden."""
import csv
import datetime
import sys

import openpyxl
from openpyxl.utils.datetime import CALENDAR_MAC_1904


def typed(text):
    for read in (int, float, datetime.date.fromisoformat, datetime.time.fromisoformat, datetime.datetime.fromisoformat):
        try:
            return read(text)
        except ValueError:
            pass
    return text or None


book = openpyxl.Workbook()
if sys.argv[2] == "1904":
    book.epoch = CALENDAR_MAC_1904
for name, path in (argument.split("=", 1) for argument in sys.argv[3:]):
    sheet = book.create_sheet(name)
    sheet.sheet_state = "hidden" if name.startswith(".") else "visible"
    with open(path, encoding="utf-8", newline="") as table:
        for row in csv.reader(table):
            sheet.append([typed(cell) for cell in row])
book.save(sys.argv[1])
