LOCAL a := { 1 }, b
BEGIN SEQUENCE
   b := {|| 7 }
   BREAK 5
RECOVER USING a[ Eval( {|| 1 } ) ]
END
? a[ 1 ] // expect: 5
