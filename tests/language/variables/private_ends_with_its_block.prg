Eval( {|| cInside := "x" } )
? Type( "cInside" )                    // expect: U
