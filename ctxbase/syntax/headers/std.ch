// The standard commands. Every program has them, with no #include.
//
// A later rule is tried before an earlier one. The rules are read only when a statement starts with
// their first word, so each must start its line with "#command ", and this file can hold nothing else.
// __Unsupported( what, needs ) stops a program that reaches it.

// Tables and indexes

#command USE <*rest*>                                       => __Unsupported( "USE", "database" )
#command SELECT <area> <*rest*>                             => __Unsupported( "SELECT", "database" )
#command GO <record> <*rest*>                               => __Unsupported( "GO", "database" )
#command GOTO <record> <*rest*>                             => __Unsupported( "GOTO", "database" )
#command SKIP <*rest*>                                      => __Unsupported( "SKIP", "database" )
#command SEEK <key> <*rest*>                                => __Unsupported( "SEEK", "database" )
#command FIND <(key)> <*rest*>                              => __Unsupported( "FIND", "database" )
#command LOCATE <word: FOR, WHILE, ALL, NEXT, REST, RECORD> <*rest*> => __Unsupported( "LOCATE", "database" )
#command LOCATE                                             => __Unsupported( "LOCATE", "database" )
#command CONTINUE                                           => __Unsupported( "CONTINUE", "database" )
#command APPEND <!word!> <*rest*>                           => __Unsupported( "APPEND FROM", "database" )
#command APPEND BLANK                                       => __Unsupported( "APPEND BLANK", "database" )
#command INSERT <word: BLANK, BEFORE> <*rest*>              => __Unsupported( "INSERT", "database" )
#command REPLACE <field> <*rest*>                           => __Unsupported( "REPLACE", "database" )
#command DELETE <*rest*>                                    => __Unsupported( "DELETE", "database" )
#command RECALL <*rest*>                                    => __Unsupported( "RECALL", "database" )
#command PACK                                               => __Unsupported( "PACK", "database" )
#command ZAP                                                => __Unsupported( "ZAP", "database" )
#command COMMIT [ALL]                                       => __Unsupported( "COMMIT", "database" )
#command UNLOCK <*rest*>                                    => __Unsupported( "UNLOCK", "database" )
#command INDEX <word: ON, TAG, TO> <*rest*>                 => __Unsupported( "INDEX", "database" )
#command REINDEX <*rest*>                                   => __Unsupported( "REINDEX", "database" )
#command SORT <!word!> <*rest*>                             => __Unsupported( "SORT", "database" )
#command TOTAL <!word!> <*rest*>                            => __Unsupported( "TOTAL", "database" )
#command UPDATE <!word!> <*rest*>                           => __Unsupported( "UPDATE", "database" )
#command JOIN <!word!> <*rest*>                             => __Unsupported( "JOIN", "database" )
#command COUNT <!word!> <*rest*>                            => __Unsupported( "COUNT", "database" )
#command SUM <field> <*rest*>                               => __Unsupported( "SUM", "database" )
#command AVERAGE <field> <*rest*>                           => __Unsupported( "AVERAGE", "database" )
#command LIST <*rest*>                                      => __Unsupported( "LIST", "database" )
#command DISPLAY <*rest*>                                   => __Unsupported( "DISPLAY", "database" )
#command COPY <!word!> <*rest*>                             => __Unsupported( "COPY TO", "database" )
#command COPY STRUCTURE <*rest*>                            => __Unsupported( "COPY STRUCTURE", "database" )
#command CREATE <(file)> <*rest*>                           => __Unsupported( "CREATE", "database" )
#command REPORT FORM <*rest*>                               => __Unsupported( "REPORT FORM", "database" )
#command LABEL FORM <*rest*>                                => __Unsupported( "LABEL FORM", "database" )
#command CLOSE [<(alias)>]                                  => __Unsupported( "CLOSE", "database" )
#command CLOSE INDEXES                                      => __Unsupported( "CLOSE INDEXES", "database" )
#command DIR                                                => __Unsupported( "DIR", "database" )
#command SET INDEX TO <*rest*>                              => __Unsupported( "SET INDEX", "database" )
#command SET ORDER TO <*rest*>                              => __Unsupported( "SET ORDER", "database" )
#command SET TAG TO <*rest*>                                => __Unsupported( "SET TAG", "database" )
#command SET FILTER TO <*rest*>                             => __Unsupported( "SET FILTER", "database" )
#command SET RELATION <*rest*>                              => __Unsupported( "SET RELATION", "database" )
#command SET SCOPE TO <*rest*>                              => __Unsupported( "SET SCOPE", "database" )
#command SET SCOPETOP TO <*rest*>                           => __Unsupported( "SET SCOPETOP", "database" )
#command SET SCOPEBOTTOM TO <*rest*>                        => __Unsupported( "SET SCOPEBOTTOM", "database" )
#command SET DESCENDING <*rest*>                            => __Unsupported( "SET DESCENDING", "database" )

// Classes. The parser takes it from here.

#command CREATE CLASS <!name!> <*rest*>                     => CLASS <name>

// The screen

#command @ <row>, <*rest*>                                  => __Unsupported( "@ ...", "screen" )
#command @ <row>, <col> SAY <*rest*>                        => __Unsupported( "@ ... SAY", "screen" )
#command @ <row>, <col> GET <*rest*>                        => __Unsupported( "@ ... GET", "screen" )
#command @ <row>, <col> PROMPT <*rest*>                     => __Unsupported( "@ ... PROMPT", "screen" )
#command @ <row>, <col> CLEAR <*rest*>                      => __Unsupported( "@ ... CLEAR", "screen" )
#command @ <row>, <col> TO <*rest*>                         => __Unsupported( "@ ... TO", "screen" )
#command @ <top>, <left>, <bottom>, <right> BOX <*rest*>    => __Unsupported( "@ ... BOX", "screen" )
#command @ <top>, <left>, <bottom>, <right> GET <*rest*>    => __Unsupported( "@ ... GET", "screen" )
#command READ <*rest*>                                      => __Unsupported( "READ", "screen" )
#command MENU TO <*rest*>                                   => __Unsupported( "MENU TO", "screen" )
#command SAVE SCREEN <*rest*>                               => __Unsupported( "SAVE SCREEN", "screen" )
#command RESTORE SCREEN <*rest*>                            => __Unsupported( "RESTORE SCREEN", "screen" )
#command SET KEY <key> <*rest*>                             => __Unsupported( "SET KEY", "screen" )
#command SET FUNCTION <key> <*rest*>                        => __Unsupported( "SET FUNCTION", "screen" )
#command SET FORMAT TO [<(file)>]                           => __Unsupported( "SET FORMAT", "screen" )
#command CLOSE FORMAT                                       => __Unsupported( "CLOSE FORMAT", "screen" )
#command CLEAR GETS                                         => __Unsupported( "CLEAR GETS", "screen" )

// The printer, and the rest

#command EJECT                                              => __Unsupported( "EJECT", "later" )
#command SET PRINTER ON                                     => __Unsupported( "SET PRINTER ON", "later" )
#command SET PRINTER TO <(file)> <*rest*>                   => __Unsupported( "SET PRINTER TO", "later" )
#command SET DEVICE TO PRINTER                              => __Unsupported( "SET DEVICE TO PRINTER", "later" )
#command __TEXT <*rest*>                                    => __Unsupported( "This form of TEXT", "later" )
#command __TEXT TO PRINTER <*rest*>                         => __Unsupported( "TEXT TO PRINTER", "later" )
#command SAVE <word: TO, ALL> <*rest*>                      => __Unsupported( "SAVE TO", "later" )
#command RESTORE <word: FROM, ADDITIVE> <*rest*>            => __Unsupported( "RESTORE FROM", "later" )
#command DIR <(mask)>                                       => __Unsupported( "DIR", "later" )

// Machine code

#command CALL <(routine)> <*rest*>                          => __Unsupported( "CALL", "hardware" )

// Variables

#command STORE <value> TO <first> [, <other>]               => <first> := [<other> :=] <value>
#command RELEASE <names,...>                                => __mvXRelease( <"names"> )
#command RELEASE ALL                                        => __mvRelease( "*", .T. )
#command RELEASE ALL LIKE <(mask)>                          => __mvRelease( <(mask)>, .T. )
#command RELEASE ALL EXCEPT <(mask)>                        => __mvRelease( <(mask)>, .F. )
#command CLEAR MEMORY                                       => __mvClear()

// The console

#command ACCEPT [<prompt>] TO <target>                      => <target> := __Accept( <prompt> )
#command INPUT [<prompt>] TO <target> => ;
   IF ! Empty( M->__cTyped := __Accept( <prompt> ) ) ; <target> := &( M->__cTyped ) ; ENDIF
#command WAIT [<prompt>]                                    => __Wait( <prompt> )
#command WAIT [<prompt>] TO <target>                        => <target> := __Wait( <prompt> )
#command KEYBOARD <keys>                                    => __Keyboard( <keys> )
#command CLEAR TYPEAHEAD                                    => __Keyboard()
#command CLS                                                => __Cls()
#command CLEAR [SCREEN]                                     => __Cls()

// Files and the shell

#command DO <!name!>.prg [WITH <values,...>]                => DO <name> [WITH <values>]
#command RUN <*line*>                                       => __Run( #<line> )
#command RUN ( <line> )                                     => __Run( <line> )
#command ! <*line*>                                         => RUN <line>
#command ERASE <(file)>                                     => FErase( <(file)> )
#command DELETE FILE <(file)>                               => FErase( <(file)> )
#command RENAME <(old)> TO <(new)>                          => FRename( <(old)>, <(new)> )
#command COPY FILE <(source)> TO <(target)>                 => __CopyFile( <(source)>, <(target)> )
#command TYPE <(file)>                                      => __TypeFile( <(file)> )
#command TYPE <(file)> TO FILE <(target)>                   => __CopyFile( <(file)>, <(target)> )
#command TYPE <(file)> TO PRINTER <*rest*>                  => __Unsupported( "TYPE ... TO PRINTER", "later" )
#command __TEXT TO FILE <(file)> => ;
   Set( _SET_EXTRAFILE, Eval( {| cFile | iif( "." $ cFile, cFile, RTrim( cFile ) + ".txt" ) }, <(file)> ) )
#command __ENDTEXT                                          => Set( _SET_EXTRAFILE, "" )

// Ending and closing. No table can be open, so closing them all has nothing to do.

#command QUIT                                               => __Quit()
#command CANCEL                                             => __Quit()
#command CLOSE <what: DATABASES, PROCEDURE>                 =>
#command CLOSE ALTERNATE                                    => Set( _SET_ALTFILE, "" )
#command CLOSE ALL                                          => Set( _SET_ALTFILE, "" )
#command CLEAR ALL                                          => __mvClear() ; Set( _SET_ALTERNATE, "OFF" ) ; Set( _SET_ALTFILE, "" )

// Settings

#command SET EXACT <x: ON, OFF, &>                          => Set( _SET_EXACT, <(x)> )
#command SET EXACT ( <x> )                                  => Set( _SET_EXACT, <x> )
#command SET FIXED <x: ON, OFF, &>                          => Set( _SET_FIXED, <(x)> )
#command SET FIXED ( <x> )                                  => Set( _SET_FIXED, <x> )
#command SET CONSOLE <x: ON, OFF, &>                        => Set( _SET_CONSOLE, <(x)> )
#command SET CONSOLE ( <x> )                                => Set( _SET_CONSOLE, <x> )
#command SET ALTERNATE <x: ON, OFF, &>                      => Set( _SET_ALTERNATE, <(x)> )
#command SET ALTERNATE ( <x> )                              => Set( _SET_ALTERNATE, <x> )
#command SET CENTURY <x: ON, OFF, &>                        => __SetCentury( <(x)> )
#command SET CENTURY ( <x> )                                => __SetCentury( <x> )
#command SET DECIMALS TO                                    => Set( _SET_DECIMALS, 0 )
#command SET DECIMALS TO <count>                            => Set( _SET_DECIMALS, <count> )
#command SET EPOCH TO <year>                                => Set( _SET_EPOCH, <year> )
#command SET ALTERNATE TO                                   => Set( _SET_ALTFILE, "" )
#command SET ALTERNATE TO <(file)> [<add: ADDITIVE>]        => Set( _SET_ALTFILE, <(file)>, <.add.> )
#command SET DEFAULT TO                                     => Set( _SET_DEFAULT, "" )
#command SET DEFAULT TO <(folder)>                          => Set( _SET_DEFAULT, <(folder)> )
#command SET PATH TO <*folders*>                            => Set( _SET_PATH, #<folders> )
#command SET PATH TO <(folders)>                            => Set( _SET_PATH, <(folders)> )
#command SET PROCEDURE TO                                   =>
#command SET PROCEDURE TO <(file)> [ADDITIVE]               => __SetProcedure( <(file)> )

#command SET DATE FORMAT [TO] <picture>                     => Set( _SET_DATEFORMAT, <picture> )
#command SET DATE [TO] AMERICAN                             => __DATE "mm/dd/yyyy", "mm/dd/yy"
#command SET DATE [TO] ANSI                                 => __DATE "yyyy.mm.dd", "yy.mm.dd"
#command SET DATE [TO] BRITISH                              => __DATE "dd/mm/yyyy", "dd/mm/yy"
#command SET DATE [TO] FRENCH                               => __DATE "dd/mm/yyyy", "dd/mm/yy"
#command SET DATE [TO] GERMAN                               => __DATE "dd.mm.yyyy", "dd.mm.yy"
#command SET DATE [TO] ITALIAN                              => __DATE "dd-mm-yyyy", "dd-mm-yy"
#command SET DATE [TO] JAPANESE                             => __DATE "yyyy/mm/dd", "yy/mm/dd"
#command SET DATE [TO] USA                                  => __DATE "mm-dd-yyyy", "mm-dd-yy"
#command __DATE <long>, <short>                             => Set( _SET_DATEFORMAT, iif( __SetCentury(), <long>, <short> ) )

// Settings that change nothing here. Set() remembers those that have a number.

#command SET BELL <x: ON, OFF, &>                           => Set( _SET_BELL, <(x)> )
#command SET BELL ( <x> )                                   => Set( _SET_BELL, <x> )
#command SET CANCEL <x: ON, OFF, &>                         => Set( _SET_CANCEL, <(x)> )
#command SET CANCEL ( <x> )                                 => Set( _SET_CANCEL, <x> )
#command SET CONFIRM <x: ON, OFF, &>                        => Set( _SET_CONFIRM, <(x)> )
#command SET CONFIRM ( <x> )                                => Set( _SET_CONFIRM, <x> )
#command SET DELETED <x: ON, OFF, &>                        => Set( _SET_DELETED, <(x)> )
#command SET DELETED ( <x> )                                => Set( _SET_DELETED, <x> )
#command SET DELIMITERS <x: ON, OFF, &>                     => Set( _SET_DELIMITERS, <(x)> )
#command SET DELIMITERS ( <x> )                             => Set( _SET_DELIMITERS, <x> )
#command SET ESCAPE <x: ON, OFF, &>                         => Set( _SET_ESCAPE, <(x)> )
#command SET ESCAPE ( <x> )                                 => Set( _SET_ESCAPE, <x> )
#command SET EXCLUSIVE <x: ON, OFF, &>                      => Set( _SET_EXCLUSIVE, <(x)> )
#command SET EXCLUSIVE ( <x> )                              => Set( _SET_EXCLUSIVE, <x> )
#command SET INTENSITY <x: ON, OFF, &>                      => Set( _SET_INTENSITY, <(x)> )
#command SET INTENSITY ( <x> )                              => Set( _SET_INTENSITY, <x> )
#command SET SCOREBOARD <x: ON, OFF, &>                     => Set( _SET_SCOREBOARD, <(x)> )
#command SET SCOREBOARD ( <x> )                             => Set( _SET_SCOREBOARD, <x> )
#command SET SOFTSEEK <x: ON, OFF, &>                       => Set( _SET_SOFTSEEK, <(x)> )
#command SET SOFTSEEK ( <x> )                               => Set( _SET_SOFTSEEK, <x> )
#command SET UNIQUE <x: ON, OFF, &>                         => Set( _SET_UNIQUE, <(x)> )
#command SET UNIQUE ( <x> )                                 => Set( _SET_UNIQUE, <x> )
#command SET WRAP <x: ON, OFF, &>                           => Set( _SET_WRAP, <(x)> )
#command SET WRAP ( <x> )                                   => Set( _SET_WRAP, <x> )
#command SET OPTIMIZE <x: ON, OFF, &>                       => Set( _SET_OPTIMIZE, <(x)> )
#command SET OPTIMIZE ( <x> )                               => Set( _SET_OPTIMIZE, <x> )
#command SET STRICTREAD <x: ON, OFF, &>                     => Set( _SET_STRICTREAD, <(x)> )
#command SET STRICTREAD ( <x> )                             => Set( _SET_STRICTREAD, <x> )
#command SET AUTOPEN <x: ON, OFF, &>                        => Set( _SET_AUTOPEN, <(x)> )
#command SET AUTOPEN ( <x> )                                => Set( _SET_AUTOPEN, <x> )
#command SET HARDCOMMIT <x: ON, OFF, &>                     => Set( _SET_HARDCOMMIT, <(x)> )
#command SET HARDCOMMIT ( <x> )                             => Set( _SET_HARDCOMMIT, <x> )
#command SET CURSOR <x: ON, OFF, &>                         => Set( _SET_CURSOR, iif( Upper( <(x)> ) == "ON", 1, 0 ) )
#command SET CURSOR ( <x> )                                 => Set( _SET_CURSOR, iif( <x>, 1, 0 ) )
#command SET COLOR TO <*colours*>                           => Set( _SET_COLOR, #<colours> )
#command SET COLOR TO ( <colours> )                         => Set( _SET_COLOR, <colours> )
#command SET COLOUR TO <*colours*>                          => SET COLOR TO <colours>
#command SET DELIMITERS TO <pair>                           => Set( _SET_DELIMCHARS, <pair> )
#command SET DELIMITERS TO [DEFAULT]                        => Set( _SET_DELIMCHARS, "::" )
#command SET DEVICE TO SCREEN                               => Set( _SET_DEVICE, "SCREEN" )
#command SET MARGIN TO                                      => Set( _SET_MARGIN, 0 )
#command SET MARGIN TO <columns>                            => Set( _SET_MARGIN, <columns> )
#command SET MESSAGE TO                                     => Set( _SET_MESSAGE, 0 ) ; Set( _SET_MCENTER, .F. )
#command SET MESSAGE TO <row> [<centre: CENTER, CENTRE>]    => Set( _SET_MESSAGE, <row> ) ; Set( _SET_MCENTER, <.centre.> )
#command SET PRINTER OFF                                    => Set( _SET_PRINTER, "OFF" )
#command SET PRINTER <x: &>                                 => SET PRINTER ( Upper( <(x)> ) == "ON" )
#command SET PRINTER ( <x> )                                => iif( <x>, __Unsupported( "SET PRINTER ON", "later" ), NIL )
#command SET PRINTER TO                                     => Set( _SET_PRINTFILE, "" )
#command SET TYPEAHEAD TO <size>                            => Set( _SET_TYPEAHEAD, <size> )
#command SET EVENTMASK TO <mask>                            => Set( _SET_EVENTMASK, <mask> )
#command SET VIDEOMODE [TO] <mode>                          => Set( _SET_VIDEOMODE, <mode> )
#command SET <x: MBLOCKSIZE, MEMOBLOCK> TO <size>           => Set( _SET_MBLOCKSIZE, <size> )
#command SET MFILEEXT TO <extension>                        => Set( _SET_MFILEEXT, <extension> )
#command SET AUTORDER TO <order>                            => Set( _SET_AUTORDER, <order> )
#command SET AUTOSHARE TO <mode>                            => Set( _SET_AUTOSHARE, <mode> )
#command SET TIME FORMAT [TO] <picture>                     => Set( _SET_TIMEFORMAT, <picture> )
#command SET <x: FILECASE, DIRCASE, DIRSEPARATOR, DBFLOCKSCHEME> <*rest*> =>
#command SET <x: TALK, ECHO, HEADING, HELP, MENU, MENUS, SAFETY, STATUS, STEP, DEBUG, DOHISTORY> <*rest*> =>
#command SET <x: CARRY, CATALOG, HISTORY, TITLE, CLOCK> <*rest*> =>
