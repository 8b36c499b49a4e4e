import pytest

EXPECTED = {
    "scraped.md": [
        ("DOUBLED()", 16, "passed"),
        ("DOUBLED()", 20, "passed"),
        ("DOUBLED()", 21, "failed"),
        ("Int()", 41, "passed"),
    ],
    "guide.txt": [
        ("Upper()", 14, "passed"),
        ("Upper()", 18, "passed"),
        ("Lower()", 31, "passed"),
        ("Lower()", 32, "failed"),
    ],
    "blocks.c": [
        ("Sqrt()", 7, "passed"),
        ("Sqrt()", 8, "passed"),
        ("Sqrt()", 10, "passed"),
        ("Chr()", 19, "passed"),
    ],
    "reference.html": [("Min()", 7, "passed"), ("Min()", 9, "passed"), ("Min()", 12, "failed")],
    "handbook.md": [("Invoices", 10, "passed"), ("Discounts", 21, "passed")],
}


def outcomes(claims):
    return [(claim["entry"], claim["line"], claim["status"]) for claim in claims]


@pytest.mark.parametrize("name", EXPECTED)
@pytest.mark.parametrize(("encoding", "line_end"), [("utf-8", "\n"), ("utf-16", "\r\n"), ("cp437", "\r\n")])
def test_the_layout_is_told_from_the_content(report, pages, tmp_path, name, encoding, line_end):
    text = (pages / name).read_text(encoding="utf-8")
    (tmp_path / "unnamed").write_bytes(text.replace("\n", line_end).encode(encoding))
    assert outcomes(report(tmp_path / "unnamed")) == EXPECTED[name]


def test_a_folder_is_read_in_order(report, pages):
    assert outcomes(report(pages)) == [claim for name in sorted(EXPECTED) for claim in EXPECTED[name]]


def test_a_folder_may_hold_other_things(report, tmp_path):
    page = "```xbase\n? 1 // --> 1\n```\n"
    (tmp_path / ".git").mkdir()
    (tmp_path / ".git" / "old.md").write_text(page)
    (tmp_path / "logo.png").write_bytes(b"\x89PNG\0\0\0\rIHDR" + page.encode())
    (tmp_path / "page.md").write_text(page)
    assert [claim["file"] for claim in report(tmp_path)] == [str(tmp_path / "page.md")]


@pytest.mark.parametrize(
    "page",
    [
        "# Title\n\n## Examples\n\n```\nhalf(4) // 2\n```\n",
        "# Title\n\nExample:\n\n```js\nhalf(4) // 2\n```\n",
        "# Title\n\n```xbase\nHalf( nValue ) --> nHalf\n```\n",
    ],
)
def test_markdown_has_no_claims_in_other_languages_or_signatures(report, tmp_path, page):
    (tmp_path / "page.md").write_text(page)
    assert report(tmp_path / "page.md") == []


def test_a_fence_may_be_quoted_and_have_options(report, tmp_path):
    (tmp_path / "page.md").write_text('# Tips\n## Examples\n> ```xBase title="a"\n> ? 1 // 1\n> ```\n')
    assert outcomes(report(tmp_path / "page.md")) == [("Tips", 4, "passed")]
