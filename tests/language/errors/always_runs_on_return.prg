? Early()
FUNCTION Early()
   BEGIN SEQUENCE
      RETURN "value"
   ALWAYS
      ? "always"                       // expect: always
   END
   RETURN "late"
// expect: value
