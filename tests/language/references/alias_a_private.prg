PRIVATE nTotal := 1
Watch( @nTotal )

PROCEDURE Watch( n )
   nTotal := 5
   ? n                                 // expect: 5
   n := 6
   ? nTotal                            // expect: 6
