// Where each instalment of a loan goes. Give your own figures, or none:
//
//     ctxbase run examples/loan_schedule.prg 8000 7.5 12

#define MONEY  "9,999,999.99"

PROCEDURE Main( cLoan, cPercent, cMonths )

   LOCAL nLoan    := Val( hb_defaultValue( cLoan, "8000" ) )
   LOCAL nPercent := Val( hb_defaultValue( cPercent, "7.5" ) )
   LOCAL nMonths  := Int( Val( hb_defaultValue( cMonths, "12" ) ) )
   LOCAL nRate    := nPercent / 100 / 12
   LOCAL nDebt := nLoan, nAllInterest := 0, nPayment, nInterest, nMonth

   IF nLoan <= 0 .OR. nMonths < 1
      ?? "Give the sum borrowed, the yearly interest in percent, and the number of months."
      ErrorLevel( 1 )
      RETURN
   ENDIF

   SET DATE FORMAT TO "yyyy-mm-dd"
   nPayment := Round( Payment( nLoan, nRate, nMonths ), 2 )

   ?? LTrim( Transform( nLoan, MONEY ) ), "at", hb_ntos( nPercent ) + "% a year, over", hb_ntos( nMonths ), "months"
   ?
   ? "  #", PadR( "Due", 10 ), PadL( "Payment", 12 ), PadL( "Interest", 12 ), PadL( "Still owed", 12 )

   FOR nMonth := 1 TO nMonths
      nInterest := Round( nDebt * nRate, 2 )
      IF nMonth == nMonths
         nPayment := nDebt + nInterest  // the last one takes up the odd cents
      ENDIF
      nDebt := Round( nDebt + nInterest - nPayment, 2 )
      nAllInterest += nInterest

      // AddMonth() keeps a due date of the 31st inside the shorter months.
      ? Str( nMonth, 3 ), AddMonth( 0d20231231, nMonth ), ;
         Transform( nPayment, MONEY ), Transform( nInterest, MONEY ), Transform( nDebt, MONEY )
   NEXT

   ?
   ? "The loan costs", LTrim( Transform( nAllInterest, MONEY ) ), "in interest."

   RETURN
