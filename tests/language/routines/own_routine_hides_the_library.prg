? Len( "abc" ), Upper( "x" )           // expect: mine also mine
FUNCTION Len( x )
   RETURN "mine"
STATIC FUNCTION Upper( x )
   RETURN "also mine"
