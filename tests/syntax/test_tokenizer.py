import pytest

from ctxbase.syntax.tokenizer import scan


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a:=1.5 // b", "name a|operator :=|number 1.5|comment // b"),
        ("1>0.AND..t.", "number 1|operator >|number 0|operator .AND.|logical .t."),
        ("? 'a // b' && c", "operator ?|string 'a // b'|comment && c"),
        ('? "open', 'operator ?|string "open'),
        ("a /* b\nc */ d /* e", "name a|comment /* b\nc */|name d|comment /* e"),
        ("* it's\nNOTE so\nnote := 1", "comment * it's|comment NOTE so|name note|operator :=|number 1"),
        ("a ;\n* b", "name a|operator *|name b"),
        ("a[1] + [1]", "name a|operator [|number 1|operator ]|operator +|string [1]"),
        ("WAIT [it's]", "name WAIT|string [it's]"),
        ("x&n.y &m 0d20240101 ~", "macro x&n.y|macro &m|date 0d20240101|stray ~"),
        ("TEXT\nit's // so\nENDTEXT\nb", "name TEXT|string it's // so|name b"),
    ],
)
def test_spans(text, expected):
    assert "|".join(f"{kind} {text[start:end]}" for kind, start, end in scan(text)) == expected
