LOCAL x := "kept"
BEGIN SEQUENCE
   FOR EACH x IN { 1 }
      BREAK
   NEXT
END
? x                                    // expect: kept
