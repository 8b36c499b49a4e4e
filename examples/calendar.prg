// A year's calendar with ISO week numbers. Give a year, or none:
//
//     ctxbase run examples/calendar.prg 2028

#define MONTH_WIDTH  23
#define MONTH_LINES  8

PROCEDURE Main( cYear )

   LOCAL dNewYear := hb_Date( Val( hb_defaultValue( cYear, "2028" ) ), 1, 1 )
   LOCAL aMonths, cLine, nQuarter, nLine

   IF Empty( dNewYear )
      ?? "Give a year up to 9999."
      ErrorLevel( 1 )
      RETURN
   ENDIF

   ?? RTrim( PadC( hb_ntos( Year( dNewYear ) ), 3 * MONTH_WIDTH + 8 ) )
   FOR nQuarter := 0 TO 3
      aMonths := { 0, 1, 2 }
      AEval( aMonths, {| n, i | aMonths[ i ] := MonthLines( AddMonth( dNewYear, 3 * nQuarter + n ) ) } )
      ?
      FOR nLine := 1 TO MONTH_LINES
         cLine := ""
         AEval( aMonths, {| aLines | cLine += PadR( aLines[ nLine ], MONTH_WIDTH + 4 ) } )
         IF ! Empty( cLine )
            ? RTrim( cLine )
         ENDIF
      NEXT
   NEXT

   RETURN

STATIC FUNCTION MonthLines( dFirst )

   LOCAL aLines := AFill( Array( MONTH_LINES ), "" ), nLine := 2, dDay, nWeekday

   aLines[ 1 ] := PadC( NToCMonth( Month( dFirst ) ), MONTH_WIDTH )
   aLines[ 2 ] := "wk│Mo Tu We Th Fr Sa Su"

   FOR dDay := dFirst TO EoM( dFirst )
      nWeekday := Int( ( DoW( dDay ) + 5 ) % 7 )  // 0 for Monday
      IF dDay == dFirst .OR. nWeekday == 0
         aLines[ ++nLine ] := Str( Week( dDay ), 2 ) + "│" + Space( 3 * nWeekday )
      ENDIF
      aLines[ nLine ] += Str( Day( dDay ), 2 ) + " "
   NEXT

   RETURN aLines
