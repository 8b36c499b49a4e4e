LOCAL n, i
FOR i := 1 TO 2
   ? n
   n := i
NEXT
// expect: NIL
// expect: 1
