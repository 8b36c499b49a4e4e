#define WITH_TWO( b ) Eval( b, 2 )
#xcommand SHOW <b> WITH <x> => ? Eval( <b>, <x> )
#xtranslate BOTH( <b> ) => Eval( <b>, 1 ) + Eval( <b>, 10 )
#define LIMIT 1

? WITH_TWO( {| x |
   LOCAL y := x * 2
   RETURN y
   } ) // expect: 4
SHOW {| x |
   #ifdef ABSENT
   }
   #endif
   IF x > LIMIT
      RETURN BOTH( {| n |
         RETURN n * x
         } )
   ENDIF
   RETURN 0
   } WITH 5 // expect: 55
SHOW {| b |
   RETURN Eval( b ) + "x" // error: BASE/1081 Argument error: + (got a number and a string)
   } WITH {||
   RETURN 1
   }
