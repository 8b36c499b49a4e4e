def test_a_neighbours_statics_are_ready_for_an_initial_value(cli, tmp_path):
    (tmp_path / "main.prg").write_text("STATIC s_n := NextId()\nSET PROCEDURE TO ids\n? s_n")
    (tmp_path / "ids.prg").write_text("STATIC s_nLast := 10\nFUNCTION NextId()\nRETURN ++s_nLast")
    assert cli("run", "main.prg").stdout.split() == ["11"]
