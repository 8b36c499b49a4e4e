STATIC s_nFirst := 1 + "x"
STATIC s_nSecond := 1

PROCEDURE Main()

EXIT PROCEDURE Leave()
   ? s_nSecond + 1 // error: BASE/1081 Argument error: + (got NIL and a number)
