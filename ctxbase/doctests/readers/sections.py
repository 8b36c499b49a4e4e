"""The headings that divide a manual's entry into sections."""

from enum import Enum, auto


class Section(Enum):
    SYNTAX = auto()
    EXAMPLES = auto()
    TESTS = auto()
    OTHER = auto()

    @property
    def holds_claims(self) -> bool:
        return self in (Section.EXAMPLES, Section.TESTS)


_OTHER_HEADINGS = (
    "arguments,argument,parameters,returns,return value,description,notes,note,remarks,compliance,"
    "platforms,files,file,status,info,category,seealso,see also"
)
_HEADINGS = {
    "syntax": Section.SYNTAX,
    **dict.fromkeys(("example", "examples", "example(s)"), Section.EXAMPLES),
    **dict.fromkeys(("test", "tests"), Section.TESTS),
    **dict.fromkeys(_OTHER_HEADINGS.split(","), Section.OTHER),
}
# These may have their text on the same line.
_RUN_IN_HEADINGS = ("see also:", "seealso:", "files  ", "files:")


def section_headed(text: str) -> Section | None:
    """The section that this line opens, if it is a bare heading."""
    text = text.strip().lower()
    if text.startswith(_RUN_IN_HEADINGS) and "=" not in text:
        return Section.OTHER
    words = text.removesuffix(":").rstrip()
    stem, _, number = words.rpartition(" ")
    return _HEADINGS.get(stem if stem == "example" and number.isdigit() else words)
