LOCAL s := @Twice()
? ValType( s ), s:exec( 4 ), s:name    // expect: S 8 TWICE
FUNCTION Twice( n )
   RETURN n * 2
