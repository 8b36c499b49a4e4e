? Second( 1 ), Second( 1, 2, 3 )       // expect: NIL 2
FUNCTION Second( a, b )
   RETURN b
