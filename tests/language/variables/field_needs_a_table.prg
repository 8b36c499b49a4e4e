FIELD balance
? "before"                             // expect: before
? balance                              // error: The field BALANCE is not supported: it needs a table
