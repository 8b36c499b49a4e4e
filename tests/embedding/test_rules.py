from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from types import MappingProxyType

import pytest

import ctxbase

RULE = "BALANCE > 100 .AND. Upper( CITY ) = 'OSL'"


def test_evaluate():
    assert round(ctxbase.evaluate("payment( loan, 0.005, 60 )", loan=Decimal("5172.56")), 2) == 100
    assert ctxbase.evaluate("expression + self", expression=1, self=2) == 3


def test_any_mapping_and_any_spelling():
    rule = ctxbase.compile(RULE)
    records = [
        {"balance": 101, "City": "Oslo"},
        {"balance": 100, "City": "Oslo"},
        {"BALANCE": Decimal("100.01"), "city": b"oslo", "unread": object(), 5: "no name"},
        MappingProxyType({"balance": 500.0, "city": "Bergen"}),
    ]
    assert [rule(record) for record in records * 2] == [True, False, True, False] * 2


def test_it_tells_what_it_reads():
    assert ctxbase.compile(RULE).variables == {"BALANCE", "CITY"}
    assert ctxbase.compile("out := AScan( M->list, {| x | x > low } )").variables == {"LIST", "LOW"}


def test_a_missing_variable_matters_only_when_it_is_read():
    rule = ctxbase.compile(RULE)
    assert rule({"balance": 1}) is False
    record = defaultdict(str, balance=101, citty="Oslo")
    with pytest.raises(ctxbase.XBaseError, match=r"CITY \(did you mean CITTY"):
        rule(record)
    assert "CITY" not in record


def test_keys_that_differ_only_in_case_are_refused():
    with pytest.raises(ctxbase.XBaseError, match="same name"):
        ctxbase.compile("city")({"city": 1, "City": 2})


def test_macros_see_the_record_and_nothing_is_left_behind():
    rule = ctxbase.compile("&formula + iif( Type( 'seen' ) == 'U', seen := 0, 1000 )")
    record = {"formula": "qty++ * 2", "qty": 4}
    assert [rule(record), rule(record), record["qty"]] == [8, 8, 4]


def test_errors_have_a_place_on_either_path():
    rule = ctxbase.compile(RULE)
    for _ in range(2):
        with pytest.raises(ctxbase.XBaseError, match="1075") as caught:
            rule({"balance": "x", "city": ""})
        assert (caught.value.line, caught.value.column) == (1, 9)
    with pytest.raises(ctxbase.XBaseSyntaxError):
        ctxbase.compile("1 +")


@pytest.mark.parametrize("source", ["n * 2", "( twice := n * 2, Eval( {|| twice } ) )"])
def test_it_is_safe_between_threads(source):
    rule = ctxbase.compile(source)
    with ThreadPoolExecutor(4) as pool:
        results = pool.map(lambda n: rule({"n" if n % 2 else "N": n}), range(4000))
        assert list(results) == list(range(0, 8000, 2))


def test_an_interpreters_rule_sees_its_functions_variables_and_settings(xb):
    xb.run("SET EXACT ON\nrate := 2\nFUNCTION Gross()\nRETURN net * rate")
    assert xb.compile("Gross()")({"net": 4}) == 8
    assert xb.compile("name = 'O'")({"name": "Oslo"}) is False
    assert xb.compile("net * rate")({"net": 1}) == 2
    assert "net" not in xb.variables


def test_a_list_that_is_read_twice_is_one_array_and_the_callers_own_is_left_alone():
    items = [1]
    assert ctxbase.evaluate("AAdd( x, 2 ), { Len( x ), x == x }", x=items) == [2, True]
    assert items == [1]


def test_evaluate_refuses_a_strange_object_even_unread():
    with pytest.raises(ctxbase.XBaseConversionError, match="object"):
        ctxbase.evaluate("1", unread=object())


def test_each_evaluate_starts_afresh():
    for _ in range(2):
        assert ctxbase.evaluate("{ Set( 3, 5 ), NumCount( 1 ), CSetAtMupa( .T. ) }") == [2, 1, False]
        with pytest.warns(ctxbase.ArgumentWarning):
            ctxbase.evaluate("Floor( c )", c="1")
