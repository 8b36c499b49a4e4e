STATIC s_n := 1
PROCEDURE Main()
   s_n += Change()
   ? s_n                               // expect: 105
FUNCTION Change()
   s_n := 100
   RETURN 5
