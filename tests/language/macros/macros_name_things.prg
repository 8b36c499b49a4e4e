PRIVATE c := "aList", n := "1", cRoutine := "Show"
PRIVATE &c[ 3 ]
&c.[ 1 ] = 4
STORE 5 TO item&n, item&n.b
? Len( aList ), M->&c[ 1 ], item1, item1b // expect: 3 4 5 5
DO &cRoutine WITH "&c.s" // expect: aLists
RELEASE &c
? Type( "aList" ) // expect: U

PROCEDURE Show( x )
   ? x
