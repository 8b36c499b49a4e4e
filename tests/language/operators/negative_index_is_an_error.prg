LOCAL a := { 1, 2 }, i
FOR i := 0 TO 0
   a[ i ] := 5                         // error: BASE/1133 Bound error: array assign (element 0 of an array of 2)
NEXT
