// Tidies address lines that many hands have typed, and finds the customers who were entered twice.

#define TAB  Chr( 9 )

PROCEDURE Main()

   LOCAL aLines := { ;
      "  ADA   LINDQVIST ;12 harbour  st.;portsmouth;  (023) 555-0142", ;
      "o'neill, sean|7 MILL RD|galway|091/555 0177", ;
      "**Mary-Jane  Okafor**;301 Station ave" + TAB + "LEEDS;tel. 113.555.0109", ;
      "lindqvist, ada; 12 Harbour Street ; PORTSMOUTH ;0235550142", ;
      "tom BAKER;4 church ln.;york;ask at the desk" }
   LOCAL hSeen := { => }, cLine, cName, cStreet, cKey, nLine := 0

   ?? PadR( "Name", 18 ), PadR( "Street", 20 ), PadR( "Town", 12 ), "Phone"
   ? Replicate( "-", 66 )

   FOR EACH cLine IN aLines
      nLine++
      // One separator, no stray stars, and no runs of spaces.
      cLine := CharOne( " ", CharRem( "*", CharRepl( "|" + TAB, cLine, ";" ) ) )

      cName := Capitals( FirstNameFirst( Token( cLine, ";", 1 ) ) )
      cStreet := InFull( Capitals( Token( cLine, ";", 2 ) ) )
      cKey := cName + ";" + cStreet
      IF cKey $ hSeen
         ? "(line", hb_ntos( nLine ), "repeats line", hb_ntos( hSeen[ cKey ] ) + ")"
      ELSE
         hSeen[ cKey ] := nLine
         ? PadR( cName, 18 ), PadR( cStreet, 20 ), PadR( Capitals( Token( cLine, ";", 3 ) ), 12 ), ;
            Phone( Token( cLine, ";", 4 ) )
      ENDIF
   NEXT

   RETURN

STATIC FUNCTION Capitals( cText )
   RETURN TokenUpper( Lower( AllTrim( cText ) ), " -'" )

STATIC FUNCTION FirstNameFirst( cName )
   RETURN iif( "," $ cName, AllTrim( AfterAtNum( ",", cName ) ) + " " + BeforAtNum( ",", cName ), cName )

STATIC FUNCTION InFull( cStreet )

   LOCAL hWords := { "St" => "Street", "Rd" => "Road", "Ave" => "Avenue", "Ln" => "Lane" }
   LOCAL cLast := RemRight( Token( cStreet, " " ), "." )

   RETURN iif( cLast $ hWords, BeforAtNum( " ", cStreet ) + " " + hWords[ cLast ], cStreet )

STATIC FUNCTION Phone( cText )

   LOCAL cDigits := CharOnly( "0123456789", cText )

   RETURN iif( Len( cDigits ) == 10, Transform( cDigits, "@R 999 999 9999" ), "none" )
