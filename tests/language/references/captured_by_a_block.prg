LOCAL n := 1, b := Keep( @n )
Eval( b )
? n                                    // expect: 101
FUNCTION Keep( x )
   RETURN {|| x += 100 }
