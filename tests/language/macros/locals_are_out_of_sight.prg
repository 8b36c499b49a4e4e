LOCAL nHidden := 1
? &( "nHidden" )                       // error: BASE/1003 Variable does not exist: NHIDDEN
