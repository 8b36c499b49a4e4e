LOCAL i, n := 2.5
FOR i := 1 TO n ; NEXT
? i                                    // expect: 3
FOR i := 10 TO n STEP -4 ; NEXT
? i                                    // expect: 2
FOR i := 1 TO 9 ; IF i == 4 ; EXIT ; ENDIF ; NEXT
? i                                    // expect: 4
