"""Values as `?` shows them."""

from ctxbase.runtime.dates import Date, format_date
from ctxbase.runtime.numbers import DECIMALS, MAX_INTEGER, MIN_INTEGER, NUMBER_TYPES, WIDTHS, Number
from ctxbase.runtime.settings import Settings
from ctxbase.runtime.values import Symbol, Value, type_letter

SIGNIFICANT_DIGITS = 16

_PLACEHOLDERS = {"U": "NIL", "A": "{...}", "H": "{=>}", "B": "{||...}", "O": "{...}"}


def digits(value: Number, decimals: int) -> str | None:
    """`value` with that many decimals and no padding. None when it is infinite or not a number."""
    if isinstance(value, int) and MIN_INTEGER <= value <= MAX_INTEGER:
        return f"{value:d}.{'0' * decimals}" if decimals else f"{value:d}"
    if decimals < 23:
        scaled = abs(value) * 10.0**decimals
        # Python's formatting agrees with ours unless the value is near a half, or shows as -0.
        if 1.0 <= scaled < 1e12 and not 0.499 < scaled % 1.0 < 0.501:
            return f"{value:.{decimals}f}"
    return _digits_rounded_twice(value, decimals) if value - value == 0 else None


def _digits_rounded_twice(value: Number, decimals: int) -> str:
    """Round to 16 significant digits, then half away from zero."""
    mantissa, exponent = f"{abs(value):.{SIGNIFICANT_DIGITS - 1}e}".split("e")
    units = int(mantissa.replace(".", ""))
    shift = int(exponent) - (SIGNIFICANT_DIGITS - 1) + decimals
    if shift >= 0:
        text = str(units) + "0" * shift if units else "0"
    else:
        units = (units + 5 * 10 ** (-shift - 1)) // 10**-shift
        text = str(units)
    if decimals:
        text = text.zfill(decimals + 1)
        text = f"{text[:-decimals]}.{text[-decimals:]}"
    return "-" + text if value < 0 and units else text


def format_number(value: Number, width: int, decimals: int) -> str:
    """`value` in a field `width` wide in all, or asterisks when it does not fit."""
    text = digits(value, decimals)
    return text.rjust(width) if text is not None and len(text) <= width else "*" * width


def whole_width(value: Number) -> int:
    """How wide the part before the point is shown."""
    return WIDTHS[type(value)] or (10 if -999_999_999 <= value <= 9_999_999_999 else 20)


def show_number(value: Number, decimals: int | None = None) -> str:
    """`value` at its own width, and with its own decimals unless others are given."""
    if decimals is None:
        decimals = DECIMALS[type(value)]
    return format_number(value, whole_width(value) + (decimals + 1 if decimals else 0), decimals)


def show(value: Value, settings: Settings) -> str:
    kind = type(value)
    if kind is str:
        return value  # type: ignore[no-any-return]
    if kind in NUMBER_TYPES:
        return show_number(value, settings.decimals if settings.fixed else None)
    if kind is bool:
        return ".T." if value else ".F."
    if kind is Date:
        return format_date(value, settings.date_format)
    if kind is Symbol:
        return f"@{value.name}()"
    return _PLACEHOLDERS[type_letter(value)]
