LOCAL a := { 1, 2 }
? a[ 3 ]                               // error: BASE/1132 Bound error: array access (element 3 of an array of 2)
