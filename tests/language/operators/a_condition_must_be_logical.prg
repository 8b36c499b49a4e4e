IF 1                                   // error: BASE/1066 Argument error: conditional (got a number, not a logical)
ENDIF
