import io
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from datetime import date
from decimal import Decimal

import pytest

import ctxbase


def test_variables_routines_and_defines_last(xb):
    xb.run("#define TEN 10\nLOCAL n := 1\nSTATIC s := 2\nbUp := {|| ++n }\nFUNCTION Both()\nRETURN s + TEN")
    assert xb.evaluate("{ Eval( bUp ), n, Both(), TEN }") == [2, 2, 12, 10]
    xb.run("FUNCTION Both()\nRETURN 'again'")
    assert xb.call("both") == "again"


def test_main_runs_when_there_are_no_top_statements(output):
    assert output("STATIC s := 'a'\nPROCEDURE Main()\n?? s\nEXIT PROCEDURE Bye()\n?? 'z'") == "az"
    assert output("PROCEDURE Other()\n?? 'not run'") == ""


def test_top_statements_run_between_error_system_init_and_exit(output):
    routines = "EXIT PROCEDURE A\n?? 4\nINIT PROCEDURE B\n?? 2\nPROCEDURE ErrorSys\n?? 1"
    assert output("?? 3\n" + routines).split() == ["1", "2", "3", "4"]
    assert output("?? 5").split() == ["5"]


def test_a_static_whose_turn_never_came_is_nil(xb):
    with pytest.raises(ctxbase.XBaseError):
        xb.run("STATIC a := 1 + 'x', n := 1\nFUNCTION Next()\nRETURN n + 1")
    with pytest.raises(ctxbase.XBaseError, match="1081"):
        xb.call("Next")


def test_a_rule_has_no_arguments():
    assert ctxbase.evaluate("PCount() + n", n=1) == 1


def test_a_routine_defined_later_hides_the_library_in_older_code(xb):
    xb.run("FUNCTION Size( c )\nRETURN Len( c )")
    assert xb.call("Size", "ab") == 2
    xb.run("FUNCTION Len( c )\nRETURN 'mine'")
    assert xb.call("Size", "ab") == "mine"


def test_variables_are_a_mapping_that_ignores_case(xb):
    xb.variables["Total"] = [8]
    xb.run("total[ 1 ]++ ; other := 1")
    assert dict(xb.variables) == {"TOTAL": [9], "OTHER": 1}
    del xb.variables["other"]
    assert "OTHER" not in xb.variables and xb.evaluate("Type( 'other' )") == "U"
    with pytest.raises(ValueError, match="not an xBase name"):
        xb.variables["no way"] = 1


def test_run_file(xb, tmp_path):
    (tmp_path / "a.prg").write_text("PROCEDURE Main( c )\nLOCAL nLength := Len( c )\nErrorLevel( 3 )")
    assert xb.run_file(tmp_path / "a.prg", "four") == 3
    assert xb.variables["nLength"] == 4


def test_an_error_has_its_parts_and_loses_nothing(xb):
    with pytest.raises(ctxbase.XBaseError) as caught:
        xb.run("n := 1\nBad()\nPROCEDURE Bad()\nPRIVATE n := 2\n? n + 'a'")
    error = caught.value
    assert (error.subsystem, error.code, error.description, error.operation) == (
        "BASE",
        1081,
        "Argument error",
        "+",
    )
    assert (error.file, error.line) == ("<string>", 5)
    assert [(entry.routine, entry.line) for entry in error.stack] == [("BAD", 5), ("(top)", 2)]
    assert xb.variables["n"] == 1


def test_a_wrong_ct3_argument_is_a_warning_or_an_error():
    with pytest.warns(ctxbase.ArgumentWarning, match="Payment.*nLoan.*number"):
        assert ctxbase.evaluate("Payment( '5000', 0.005, 60 )") == 0
    with pytest.raises(ctxbase.XBaseError, match="PAYMENT"):
        ctxbase.Interpreter(strict=True).evaluate("Payment( '5000', 0.005, 60 )")


def test_a_python_function_gets_what_it_asks_for(xb):
    @xb.function
    def describe(amount: Decimal, count: int, day: date | None = None, *rest: str):
        return repr((amount, count, day, rest))

    assert xb.evaluate("DESCRIBE( 0.1 + 0.2, 2.9 )") == "(Decimal('0.3'), 2, None, ())"
    assert (
        xb.call("describe", 1, 2, date(2024, 1, 2), "a")
        == "(Decimal('1'), 2, datetime.date(2024, 1, 2), ('a',))"
    )
    for call in ("describe( '1', 2 )", "describe( 1 )", "describe( .T., 2 )", "describe( 1, 2, , 3 )"):
        with pytest.raises(ctxbase.XBaseError, match="Argument error: DESCRIBE"):
            xb.evaluate(call)


def test_an_annotation_that_xbase_cannot_meet_is_refused_at_once(xb):
    def takes_set(items: set): ...

    with pytest.raises(TypeError, match="items"):
        xb.function(takes_set)


def test_a_python_exception_is_an_xbase_error_with_its_cause(xb, output):
    @xb.function(name="Fail")
    def fail():
        raise KeyError("gone")

    assert output("TRY\nFail()\nCATCH e\n?? e:subSystem, e:description\nEND") == "PYTHON KeyError: 'gone'"
    with pytest.raises(ctxbase.XBaseError) as caught:
        xb.call("fail")
    assert isinstance(caught.value.__cause__, KeyError)


def test_break_passes_through_a_python_function(xb, output):
    xb.function(lambda block: block(), name="Apply")
    assert output("BEGIN SEQUENCE\nApply( {|| Break( 'out' ) } )\nRECOVER USING x\n?? x\nEND") == "out"


def test_endless_recursion_through_python_is_a_limit(xb):
    xb.function(lambda: xb.call("Again"), name="Again")
    with pytest.raises(ctxbase.XBaseLimitError):
        xb.call("Again")


def test_two_interpreters_share_nothing_in_two_threads():
    def work(decimals):
        screen = io.StringIO()
        ctxbase.Interpreter(stdout=screen).run(
            f"SET DECIMALS TO {decimals}\nc := 'w{decimals} x'\nFOR i := 1 TO 3000\n"
            "TokenInit( @c )\n? TokenNext( @c ), 1 / 3\nNEXT"
        )
        return {" ".join(line.split()) for line in screen.getvalue().splitlines() if line}

    limit = sys.getrecursionlimit()
    with ThreadPoolExecutor(2) as pool:
        assert list(pool.map(work, [1, 3])) == [{"w1 0.3"}, {"w3 0.333"}]
    assert sys.getrecursionlimit() == limit


def test_using_it_imports_neither_prompt_toolkit_nor_pytest():
    probe = "import sys, ctxbase; print(ctxbase.evaluate('6 * 7'), *sys.modules)"
    words = subprocess.run([sys.executable, "-c", probe], capture_output=True, text=True).stdout.split()
    assert words[0] == "42" and not {"prompt_toolkit", "pytest"} & set(words)


def test_a_call_site_warns_once_however_it_is_reached(xb):
    xb.run("FUNCTION Wrong()\nRETURN Floor( 'x' )")
    with pytest.warns(ctxbase.ArgumentWarning) as warned:
        xb.call("Wrong")
        xb.evaluate("Wrong() + n", n=1)
    assert len(warned) == 1
