LOCAL i, n := 0
FOR i := 1 TO 3
   BEGIN SEQUENCE
      BREAK
   RECOVER
      n++
      LOOP
   END
   n := 100
NEXT
? n                                    // expect: 3
