LOCAL cText := "a", cCopy, i
FOR i := 1 TO 2
   cCopy := cText
   cText += "b"
   cText := cText + cText
NEXT
? cCopy, cText                         // expect: abab ababbababb
