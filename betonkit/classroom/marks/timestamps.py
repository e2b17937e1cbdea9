"""When a form's row was sent."""

import re
from collections.abc import Iterable
from datetime import datetime, timedelta, timezone

_WIB = timezone(timedelta(hours=7))  # for a time that names no zone
_NUMERIC_DATE = re.compile(r"^\D*([0-9]{1,2})[/.-]([0-9]{1,2})[/.-][0-9]+")  # perhaps after the day's name
_COUNT_OF_DAYS = re.compile(r"[0-9]{5}([.,][0-9]+)?")
_SPREADSHEETS_DAY_0 = datetime(1899, 12, 30, tzinfo=_WIB)
_DOTTED_CLOCK = re.compile(r"(?<= )([0-9]{1,2})\.([0-9]{2})\.([0-9]{2})(?= |$)")  # 21.05.30, as Indonesia writes it


def date_order(timestamps: Iterable[str]) -> str:
    """Decide whether a column's 05/01 is "DMY" or "MDY": by a number over 12, or else by which way spans less time."""
    dates = [found for text in timestamps if (found := _NUMERIC_DATE.search(text[:80]))]
    days_first = sum(int(date[1]) > 12 for date in dates)
    months_first = sum(int(date[2]) > 12 for date in dates)
    if days_first != months_first:
        return "DMY" if days_first > months_first else "MDY"

    def span(order: str) -> timedelta:
        times = [time for text in {date[0] for date in dates} if (time := read_time(text, order))]
        return max(times) - min(times) if times else timedelta()

    return min(["DMY", "MDY"], key=span)


def read_time(text: str, order: str) -> datetime | None:
    """Read a timestamp in Indonesian or English, or return None."""
    import dateparser  # slow to load, and needed only where a student has answered twice

    if _COUNT_OF_DAYS.fullmatch(text):
        return _SPREADSHEETS_DAY_0 + timedelta(days=float(text.replace(",", ".")))
    settings = {"DATE_ORDER": order, "TIMEZONE": "WIB", "RETURN_AS_TIMEZONE_AWARE": True, "PARSERS": ["absolute-time"]}
    with_colons = _DOTTED_CLOCK.sub(r"\1:\2:\3", text[:80])
    try:
        return dateparser.parse(with_colons, languages=["id", "en"], settings=settings)
    except OverflowError:  # the last day of the year 9999, moved to another zone
        return None
