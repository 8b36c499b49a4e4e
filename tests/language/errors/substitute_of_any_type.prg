LOCAL nZero := 0
ErrorBlock( {|| "n/a" } )
? 1 / nZero + "!", Len( 5 )            // expect: n/a! n/a
