? Subs( "a", "b" ), Eval( @Subst(), 1, 2 ) // expect: ab 3

STATIC FUNCTION SubStr( a, b )
   RETURN a + b
