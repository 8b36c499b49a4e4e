PRIVATE cText, aBlocks := {}
FOR EACH cText IN { "1", "2" }
   AAdd( aBlocks, {|| &cText } )
NEXT
? Eval( aBlocks[ 1 ] ), Eval( aBlocks[ 2 ] )   // expect: 1 2
