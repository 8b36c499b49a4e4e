LOCAL n := 9223372036854775807, f := 1, i
? n + 1                                // expect: 9223372036854776000
FOR i := 1 TO 21
   f *= i
NEXT
? f                                    // expect: 51090942171709440000.00
FOR i := 1 TO 200
   f *= i
NEXT
? f                                    // expect: ********************
