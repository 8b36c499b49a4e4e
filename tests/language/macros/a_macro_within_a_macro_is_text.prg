PRIVATE cText := "2 &" + "cOperator 3 * &" + "cSum", cOperator := "+", cSum := "1 + 1"
? &cText // expect: 6
cOperator := "-"
? &cText // expect: 0
