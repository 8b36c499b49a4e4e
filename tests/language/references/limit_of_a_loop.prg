LOCAL n := 2
Count( @n, @n )
PROCEDURE Count( nLimit, nSame )
   LOCAL i, nPasses := 0
   FOR i := 1 TO nLimit
      nSame := 4
      nPasses++
   NEXT
   ? nPasses                           // expect: 4
