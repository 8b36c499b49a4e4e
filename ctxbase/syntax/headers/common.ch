// Names for the logicals, tests of type, and defaults for parameters.

#define TRUE   .T.
#define FALSE  .F.
#define YES    .T.
#define NO     .F.

#translate ISNIL( <value> )        => ( ( <value> ) == NIL )
#translate ISARRAY( <value> )      => ( ValType( <value> ) == "A" )
#translate ISBLOCK( <value> )      => ( ValType( <value> ) == "B" )
#translate ISCHARACTER( <value> )  => ( ValType( <value> ) == "C" )
#translate ISDATE( <value> )       => ( ValType( <value> ) == "D" )
#translate ISLOGICAL( <value> )    => ( ValType( <value> ) == "L" )
#translate ISMEMO( <value> )       => ( ValType( <value> ) == "M" )
#translate ISNUMBER( <value> )     => ( ValType( <value> ) == "N" )
#translate ISOBJECT( <value> )     => ( ValType( <value> ) == "O" )

#xcommand DEFAULT <name> TO <value> [, <other> TO <otherValue>] => ;
   IF <name> == NIL ; <name> := <value> ; ENDIF ;
   [; IF <other> == NIL ; <other> := <otherValue> ; ENDIF]

#command UPDATE <name> IF <condition> TO <value> => IF <condition> ; <name> := <value> ; ENDIF
