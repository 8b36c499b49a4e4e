ErrorBlock( {| e | __mvPublic( e:operation ), __mvPut( e:operation, e:tries ), .T. } )
? nMissing                             // expect: 1
