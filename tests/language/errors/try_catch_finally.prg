LOCAL e
TRY
   ? 1 + "a"
CATCH e
   ? e:subCode, e:operation            // expect: 1081 +
FINALLY
   ? "done"                            // expect: done
END
