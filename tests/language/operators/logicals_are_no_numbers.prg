LOCAL h := { 1 => "one" }
? h[ .T. ]                             // error: BASE/1068 Argument error: array access (got a hash and a logical)
