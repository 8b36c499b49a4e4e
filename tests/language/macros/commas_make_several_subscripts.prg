LOCAL a := { { 1, 2 }, { 3, 4 } }, h := { => }
PRIVATE cAt := "2, 1", cKey := "'k'"
a[ &cAt ] += 10
h[ &cKey ] := a[ &cAt ]++
? a[ &cAt ], h[ &cKey ], a[ &( "1" ), 2 ] // expect: 14 13 2
? h[ &( "'other'" ) ] // error: BASE/1132 Bound error: array access (the hash has no key "other")
