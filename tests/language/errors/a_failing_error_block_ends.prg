ErrorBlock( {|| NIL + 1 } )            // error: BASE/1081 Argument error: + (the error block keeps failing)
? NIL * 2
