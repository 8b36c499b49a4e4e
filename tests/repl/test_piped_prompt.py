import os
import random
import subprocess
import sys

import pytest


def test_a_pipe_gets_only_the_results(cli, history_file):
    done = cli(input="? payment( 5172.56, 0.005, 60 )\nx := 2\nx * 3\n_ + 1\n")
    assert (done.returncode, done.stdout, done.stderr) == (0, "       100.00\n6\n7\n", "")
    assert not history_file.exists()


def test_a_pipe_does_not_import_the_editor(cli):
    imports = cli(input="1\nhelp Len\n", env={"PYTHONPROFILEIMPORTTIME": "1"}).stderr
    assert "ctxbase.repl.loops" in imports
    assert "prompt_toolkit" not in imports


def test_an_error_has_its_line_caret_and_suggestion_and_the_rest_runs(pipe):
    status, output, errors = pipe("x := 5", "", "? paymnt( 1 )", "x")
    assert (status, output) == (1, "5\n")
    assert errors.startswith("<stdin>:3: error:")
    assert errors.endswith("(did you mean Payment?)\n    ? paymnt( 1 )\n      ^\n")


def test_a_wrong_argument_warns_or_under_strict_fails(pipe):
    line = '? Payment( "5000", 0.005, 60 )'
    status, _, errors = pipe(line)
    assert status == 0 and "warning: Payment()" in errors
    status, output, errors = pipe(line, arguments=["--strict"])
    assert (status, output) == (1, "") and "error:" in errors


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ("x := 1|x = 2|x++|x += 1|SET EXACT ON|STORE 1 TO y|CLS", ""),
        ("NIL|QOut( 1 )|x := 3; x", "NIL|1|3"),
        ('? 1|?|? ""|?? 2', "1|||2"),
        ("total := 4|total", "4"),
        ("LOCAL n := 2|STATIC m := 3|#define K 4|n * m * K", "24"),
        ("SET DECIMALS TO 4|? 1 / 3", "0.3333"),
        ("IF .F.|? 1||ELSE|? 2|ENDIF|3", "2|3"),
        ("DO CASE|CASE .F.|? 1|OTHERWISE|? 2|END", "2"),
        ("FOR i := 1 TO 5|IF i == 2|exit|ENDIF|NEXT|i", "2"),
        ("1 + ;|2", "3"),
        ("Max( 1, // one|// none|2|)", "2"),
        ("Eval( {¦ n ¦|n * 2 }, 4 )", "8"),
        ("b := {¦ n ¦|IF n > 1|RETURN 7|ENDIF|RETURN 0|}|Eval( b, 2 )", "7"),
        ("/* IF|( */ 5", "5"),
        ("TEXT|IF ( --> 1|ENDTEXT|2", "IF ( --> 1|2"),
        ("#ifdef NOPE|? 1|#else|? 2|#endif", "2"),
        ("#command UNTIL <x> => IF <x>; EXIT; END; END|DO WHILE .T.|UNTIL .T.|4", "4"),
        ("FUNCTION F|RETURN 1||F()|FUNCTION F|RETURN 2||F()", "1|2"),
        ("PROCEDURE P|? 1||P()|DO P", "1|1"),
        ("FUNCTION F( n )|   LOCAL m||   m := n + 1||RETURN m|F( 1 )", "2"),
        ("PROCEDURE A|? 1|PROCEDURE B|A()||B()", "1"),
        ("? 1|QUIT|? 2", "1"),
        ("? 1|exit|? 2", "1"),
    ],
)
def test_entries(shown, lines, expected):
    typed = [line.replace("¦", "|") for line in lines.split("|")]
    assert shown(*typed) == (expected.split("|") if expected else [])


@pytest.mark.parametrize(
    "line",
    [
        "? payment( 5172.56, 0.005, 60 ) // --> 100.00",
        "? payment( 5172.56, 0.005, 60 ) // --> 100.00```",
        "? payment( 5172.56, 0.005, 60 )  --> 100.00",
        "? payment( 5172.56, 0.005, 60 )  ==> it's 100 (or so",
        "```    ? payment( 5172.56, 0.005, 60 )```",
        "```xbase\n? payment( 5172.56, 0.005, 60 )\n```",
    ],
)
def test_a_line_from_a_manual(shown, line):
    assert shown(line) == ["100.00"]


def test_an_arrow_that_is_code_stays_code(shown):
    assert shown("n := 3", "? n --> 0", "n", '"a --> b"') == [".T.", "2", '"a --> b"']


def test_the_rest_of_a_faulty_block_does_not_run(pipe):
    status, output, errors = pipe("IF .F. .AND.", "? 1 +* 2", "? 'inside'", "ENDIF", "'after'")
    assert (status, output, errors.count("<stdin>")) == (1, '"after"\n', 1)


def test_a_forgotten_bracket_costs_only_its_own_line(pipe):
    status, output, errors = pipe("? Len( 'a'", "x := 2", "Len( 'a'", "", "x")
    assert (status, output, errors.count("'(' is not closed")) == (1, "2\n", 2)


def test_a_block_left_open_at_the_end_fails(pipe):
    status, output, errors = pipe("IF .T.", "? 1")
    assert (status, output) == (1, "") and "expected ENDIF" in errors


def test_the_status_is_the_error_level(pipe):
    assert pipe("x := ErrorLevel( 3 )", "QUIT")[0] == 3


def test_long_entries(shown):
    numbers = [f"{number}," for number in range(2000)]
    assert shown("Len( {", *numbers, "0 } )", "n := 0", "IF .T.", *["n++"] * 2000, "END", "n") == [
        "2001",
        "2000",
    ]


@pytest.mark.parametrize("ending", ["\n", "\r\n"])
def test_a_line_is_either_code_or_an_answer(ending):
    lines = ["ACCEPT TO c", "Ann", "INPUT TO n", "2 + 3", "WAIT '' TO k", "yes", "{ c, n, k }", "nope", ""]
    done = subprocess.run(
        [sys.executable, "-m", "ctxbase"], input=ending.join(lines).encode(), capture_output=True, timeout=60
    )
    assert done.stdout.splitlines()[-1] == b'{ "Ann", 5, "y" }'
    assert done.stderr.startswith(b"<stdin>:8: error:") and done.stderr.count(b"error") == 1


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp437"])
def test_the_encoding_of_a_pipe_is_detected(encoding):
    data = '? "Müller"\n'.encode(encoding)
    done = subprocess.run([sys.executable, "-m", "ctxbase"], input=data, capture_output=True, timeout=60)
    assert done.stdout.decode() == "Müller" + os.linesep


def test_the_prompt_after_a_script_that_fails(pipe, tmp_path):
    script = "PROCEDURE Main( c )\nLOCAL n := 4\n? c\n? n + c\nSTATIC FUNCTION Twice( n )\nRETURN 2 * n\n"
    (tmp_path / "a.prg").write_text(script)
    status, output, errors = pipe("Twice( n )", arguments=["run", "-i", "a.prg", "hi"])
    assert (status, output) == (1, "\nhi\n8\n") and errors.startswith("a.prg:4: error:")


def test_the_time_limit_is_for_each_entry(pipe):
    status, output, errors = pipe("DO WHILE .T.", "ENDDO", "1", arguments=["--timeout", "0.5"])
    assert (status, output) == (1, "1\n") and "Time limit" in errors


def test_any_lines_end_in_a_status(pipe):
    words = (
        'IF ENDIF FUNCTION f RETURN ( ) { } [ ] {|x| ; , ? 1 " /* */ // --> ``` TEXT ENDTEXT #if # time vars'
    )
    choices, chance = [*words.split(), "\n", "\n", "\n\n"], random.Random(6)
    for _ in range(150):
        assert pipe(" ".join(chance.choices(choices, k=12)), arguments=["--sandbox"])[0] in (0, 1)


@pytest.mark.parametrize("line", ["BREAK", "Eval( {|| Break( 1 ) } )"])
def test_a_stray_break_is_an_error_and_the_sitting_goes_on(pipe, line):
    status, output, errors = pipe("x := 5", line, "x", "QUIT", "x")
    assert (status, output) == (1, "5\n")
    assert errors.startswith("<stdin>:2: error: BREAK outside a sequence")
