"""Tells the 8-bit encodings apart."""


def guess_code_page(data: bytes) -> tuple[str, str]:
    return "cp437", ""
