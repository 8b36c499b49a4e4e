Show( 1.256, 1 )

PROCEDURE Show( ... )
   LOCAL n := Round( ..., 2 )
   ? n + 1 // expect: 2.3
