BEGIN SEQUENCE
   ? NIL + 1                           // error: BASE/1081 Argument error: + (got NIL and a number)
RECOVER
   ? "not reached"
END
