LOCAL e := ErrorNew()
e:_operation( "save" )
? e:operation() // expect: save
