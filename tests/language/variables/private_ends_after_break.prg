PRIVATE x := "outer"
BEGIN SEQUENCE
   Leave()
END
? x                                    // expect: outer
PROCEDURE Leave()
   PRIVATE x := "inner"
   BREAK
