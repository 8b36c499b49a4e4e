PRIVATE x := "kept", a := { 1, 2 }
FOR EACH x IN a
   Double()
NEXT
? x, a[ 1 ], a[ 2 ]                    // expect: kept 2 4
PROCEDURE Double()
   x *= 2
