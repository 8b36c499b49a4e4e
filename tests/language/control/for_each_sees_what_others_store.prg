LOCAL a := { 1, 2 }, x, y, z, bSet := {|| z := 9 }
FOR EACH x IN a
   AFill( a, 5 )
   ? x // expect: 5
   EXIT
NEXT
FOR EACH y IN a
   Clear( a )
   ? y // expect: 0
   EXIT
NEXT
FOR EACH z IN a
   Eval( bSet )
NEXT
? a[ 1 ], a[ 2 ] // expect: 9 9

PROCEDURE Clear( a )
   a[ 1 ] := 0
