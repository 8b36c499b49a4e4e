LOCAL cText := "abc", c
FOR EACH c IN @cText
   c := Upper( c )
NEXT
? cText                                // expect: ABC
