? Count( 1, 2, 3 )                     // expect: 1 3
FUNCTION Count( ... )
   LOCAL aAll := { ... }
   RETURN hb_ntos( Len( { ... } ) ) + Str( Len( aAll ), 2 )   // warning: Len() counts the `...` of an array literal as one item, as in Harbour: use PCount()
