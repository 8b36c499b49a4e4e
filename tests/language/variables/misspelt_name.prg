PRIVATE nTotal := 1
? nTotl                                // error: BASE/1003 Variable does not exist: NTOTL (did you mean NTOTAL?)
