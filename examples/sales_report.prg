// Totals a bakery's orders by product, and draws them as a table with a bar chart.

#define BAR_WIDTH  20

STATIC saWidths := { 14, 6, 10, 6, BAR_WIDTH }

PROCEDURE Main()

   // Product, quantity and price.
   LOCAL aOrders := { ;
      { "Rye loaf", 420, 3.80 }, { "Croissant", 1150, 1.65 }, { "Éclair", 310, 2.40 }, ;
      { "Rye loaf", 385, 3.95 }, { "Wedding cake", 3, 340.00 }, { "Croissant", 1275, 1.65 }, ;
      { "Pretzel", 640, 0.90 }, { "Éclair", 295, 2.40 } }
   LOCAL aRows := TotalsByProduct( aOrders ), hRow, nSold := 0, nTakings := 0

   ASort( aRows, , , {| hOne, hOther | hOne[ "takings" ] > hOther[ "takings" ] } )
   AEval( aRows, {| h | nSold += h[ "sold" ], nTakings += h[ "takings" ] } )

   ?? Rule( "┌─┬┐" )
   ? Line( { "Product", PadL( "Sold", 6 ), PadL( "Takings", 10 ), PadL( "Share", 6 ), "" } )
   ? Rule( "├─┼┤" )
   FOR EACH hRow IN aRows
      ? Figures( hRow[ "product" ], hRow[ "sold" ], hRow[ "takings" ], nTakings, ;
         Replicate( "█", Round( BAR_WIDTH * hRow[ "takings" ] / aRows[ 1 ][ "takings" ], 0 ) ) )
   NEXT
   ? Rule( "╞═╪╡" )
   ? Figures( "All", nSold, nTakings, nTakings, "" )
   ? Rule( "└─┴┘" )

   RETURN

STATIC FUNCTION TotalsByProduct( aOrders )

   LOCAL hTotals := { => }, aOrder, cProduct

   FOR EACH aOrder IN aOrders
      cProduct := aOrder[ 1 ]
      IF ! cProduct $ hTotals
         hTotals[ cProduct ] := { "product" => cProduct, "sold" => 0, "takings" => 0 }
      ENDIF
      hTotals[ cProduct ][ "sold" ] += aOrder[ 2 ]
      hTotals[ cProduct ][ "takings" ] += aOrder[ 2 ] * aOrder[ 3 ]
   NEXT

   RETURN hb_HValues( hTotals )

STATIC FUNCTION Figures( cLabel, nSold, nTakings, nAll, cBar )
   RETURN Line( { cLabel, Transform( nSold, "99,999" ), Transform( nTakings, "999,999.99" ), ;
      Transform( 100 * nTakings / nAll, "999.9%" ), cBar } )

STATIC FUNCTION Line( aCells )

   LOCAL cLine := "│"

   AEval( aCells, {| cCell, n | cLine += " " + PadR( cCell, saWidths[ n ] ) + " │" } )

   RETURN cLine

// cPieces holds the left end, the line, the joint and the right end.
STATIC FUNCTION Rule( cPieces )

   LOCAL cRule := Left( cPieces, 1 )

   AEval( saWidths, {| n | cRule += Replicate( SubStr( cPieces, 2, 1 ), n + 2 ) + SubStr( cPieces, 3, 1 ) } )

   RETURN Left( cRule, Len( cRule ) - 1 ) + Right( cPieces, 1 )
