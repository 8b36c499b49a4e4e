// ASSERT( condition [, message] ) ends the program when the condition is false, unless NDEBUG is defined.

#ifdef NDEBUG
#command ASSERT( <condition> [, <message>] ) =>
#else
#command ASSERT( <condition> [, <message>] ) => ;
   IF ! ( <condition> ) ;;
      OutStd( hb_eol() + ProcName() + "(" + hb_ntos( ProcLine() ) + ")  Assertion failed: " + ;
         iif( <.message.>, <message>, <"condition"> ) ) ;;
      QUIT ;;
   ENDIF
#endif
