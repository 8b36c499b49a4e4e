PROCEDURE Main()
   ? "a" * 2                           // expect: 1083
PROCEDURE ErrorSys()
   ErrorBlock( {| e | e:subCode } )
