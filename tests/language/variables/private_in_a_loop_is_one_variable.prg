PRIVATE x := "outer"
Again()
? x
PROCEDURE Again()
   LOCAL i
   FOR i := 1 TO 3
      PRIVATE x := i
   NEXT
   ? x                                 // expect: 3
// expect: outer
