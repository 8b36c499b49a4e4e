LOCAL n := 1
Forward( @n )
? n                                    // expect: 2
PROCEDURE Forward( ... )
   Bump( ... )
PROCEDURE Bump( n )
   n++
