#include "hbcompat.ch"
#include "xhb.ch"
#include "common.ch"

LOCAL h := Hash(), a := { "ab", "a" }, n
DEFAULT n TO 3
HSet( h, "k", 1 )
? HHasKey( h, "k" ), HGetKeys( h )[ 1 ], ( "k" IN h ), ( "abc" LIKE "a.c" ) // expect: .T. k .T. .T.
? At( "a", "aba" ), At( "a", "aba", 2 ), AScan( a, "a" ), AScan( a, "a",,, .T. ) // expect: 1 3 1 2
? Len( ADel( a, 1, .T. ) ) // expect: 1
SWITCH n
CASE 1
   EXIT
DEFAULT
   ? "other" // expect: other
END
