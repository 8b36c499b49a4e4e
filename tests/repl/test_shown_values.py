import random

import pytest


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("2.50", "2.50"),
        ("10 / 4", "2.50"),
        ("1 / 3", "0.3333333333333333"),
        ("0.1 + 0.2", "0.30000000000000004"),
        ("1 / 10 ^ 8", "0.00000001"),
        ("-Exp( 1000 )", "-Exp( 1000 ) /* infinite */"),
        ("'say \"hi\"'", "'say \"hi\"'"),
        ('"R&D"', '"R&D"'),
        ('"a" + Chr( 27 ) + "é"', '"a" + Chr( 27 ) + "é"'),
        ('SToD( "20240229" )', "0d20240229"),
        ('{ 1, {}, {=>}, { "a" => .T. }, NIL }', '{ 1, {}, {=>}, { "a" => .T. }, NIL }'),
    ],
)
def test_what_is_shown(shown, expression, expected):
    assert shown(expression) == [expected]


def test_a_rate_has_all_its_digits(shown):
    full, rounded = shown("rate( 5172.56, 100, 60 )", "? _")
    assert full.startswith("0.00499997") and len(full) > 17 and rounded == "0.00"


def test_values_can_be_typed_back(shown):
    chance = random.Random(1)
    expressions = [
        *[
            '"&" + "name. &" + "_"',
            "['\"] + ']'",
            "Replicate( Chr( 0 ), 9 )",
            "hb_jsonDecode( '\"\\u202e\"' )",
        ],
        *["2 ^ 70", "10 ^ 300", "10 ^ -300", "-9223372036854775807 - 1", "Exp( 1000 )"],
        *['CToD( "" )', 'CToD( "" ) + 5', "Date() + 10 ^ 7"],
        " + ".join(f"Chr( {code} )" for code in range(256)),
        *[f"{chance.random():.15f} * 10 ^ {chance.randint(-30, 30)} / 7" for _ in range(30)],
    ]
    texts = shown('name := "x"', *expressions)
    comparisons = [f"( {text} ) == ( {original} )" for text, original in zip(texts, expressions, strict=True)]
    assert shown('name := _ := "x"', *comparisons) == [".T."] * len(expressions)


def test_a_wide_value_is_laid_out_and_can_be_typed_back(shown):
    making = 'h := { "rows" => AFill( Array( 40 ), 1.25 ), "more" => { { 1 => "x" }, Space( 70 ) } }'
    lines = shown(making, "h")
    assert len(lines) > 5 and max(map(len, lines)) <= 80
    assert shown(making, "g := ;", *lines, "hb_jsonEncode( g ) == hb_jsonEncode( h )") == [".T."]


def test_huge_values_are_cut_short(shown):
    assert shown("Array( 100000 )")[-2].endswith("... 99,900 more ;")
    assert shown("Space( 10 ^ 6 )")[0].endswith('" ... 990,000 more characters')
    assert len(shown("a := {}", "FOR i := 1 TO 5000; a := { a, a, a }; NEXT", "a")) < 1000


def test_an_array_that_holds_itself(shown):
    assert shown("a := { 1 }", "AAdd( a, a )") == ["{ 1, { ... itself } }"]
