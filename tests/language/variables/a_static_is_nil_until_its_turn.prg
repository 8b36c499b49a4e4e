STATIC s_aFirst := AEval( { 1 }, {|| Later() } )
STATIC s_nSecond := 1

PROCEDURE Main()

FUNCTION Later()
   RETURN s_nSecond + 1 // error: BASE/1081 Argument error: + (got NIL and a number)
