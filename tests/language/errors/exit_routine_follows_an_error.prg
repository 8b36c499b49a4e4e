PROCEDURE Main()
   Nowhere()                           // error: BASE/1001 Undefined function: NOWHERE
EXIT PROCEDURE Tidy()
   ? "tidied"                          // expect: tidied
