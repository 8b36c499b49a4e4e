LOCAL a := -7, b := 3
? a % b, -a % -b, Mod( a, b )          // expect: -1.00 1.00 2.00
