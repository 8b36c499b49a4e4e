STATIC s_nBase := 10, s_nTwice := s_nBase * 2, s_aGrid[ 2, 3 ], s_xUnset
PROCEDURE Main()
   ? s_nTwice, Len( s_aGrid[ 2 ] ), s_xUnset   // expect: 20 3 NIL
