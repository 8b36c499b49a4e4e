PRIVATE cList := "1, ( 2, 3 ), 4", cNone := ""
? Len( { &cList } ), Max( &( "5, 6" ) ), Len( { ( &cList ) } ), Len( { &cNone } )   // expect: 3 6 1 0
