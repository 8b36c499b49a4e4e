"""Dates, as Julian day numbers. Day 0 is the empty date."""

_FIRST_DAY = 1721060  # 1 January of year 0
_LAST_DAY = 5373484  # 31 December 9999


class Date:
    __slots__ = ("julian",)

    def __init__(self, julian: int) -> None:
        self.julian = julian

    def __eq__(self, other: object) -> bool:
        return type(other) is Date and other.julian == self.julian

    def __hash__(self) -> int:
        return hash(self.julian)

    def __repr__(self) -> str:
        return "0d{:04}{:02}{:02}".format(*self.parts())

    def parts(self) -> tuple[int, int, int]:
        """Year, month and day: all zero for the empty date and outside the calendar."""
        if not _FIRST_DAY <= self.julian <= _LAST_DAY:
            return 0, 0, 0
        # Years that start in March put the leap day last.
        centuries, day = divmod(4 * (self.julian + 32044) + 3, 146097)
        years, day = divmod(day // 4 * 4 + 3, 1461)
        months, day = divmod(day // 4 * 5 + 2, 153)
        return 100 * centuries + years - 4800 + months // 10, (months + 2) % 12 + 1, day // 5 + 1


EMPTY_DATE = Date(0)


def make_date(year: int, month: int, day: int) -> Date:
    """That date, or the empty one when the calendar has none."""
    if not (0 <= year <= 9999 and 1 <= month <= 12 and 1 <= day <= 31):
        return EMPTY_DATE
    years, months = year + 4800 - (month < 3), (month + 9) % 12
    leap_days = years // 4 - years // 100 + years // 400
    date = Date(day + (153 * months + 2) // 5 + 365 * years + leap_days - 32045)
    return date if day <= 28 or date.parts()[2] == day else EMPTY_DATE


def format_date(date: Date, date_format: str) -> str:
    """Fill the runs of D, M and Y in a format such as "mm/dd/yy". The empty date gives blanks."""
    fields = dict(zip("YMD", date.parts(), strict=True))
    pieces, start = [], 0
    date_format = date_format.upper()
    while start < len(date_format):
        letter = date_format[start]
        size = len(date_format) - start - len(date_format[start:].lstrip(letter))
        if letter not in fields:
            pieces.append(letter * size)
        else:
            pieces.append(str(fields[letter]).zfill(size)[-size:] if date.julian > 0 else " " * size)
        start += size
    return "".join(pieces)
