TRY
   USE customers                       // error: USE is not supported: it needs a table
CATCH
   ? "not reached"
END
