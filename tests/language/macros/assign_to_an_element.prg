PRIVATE a := { 1, 2 }, cPlace := "a[ 2 ]"
&cPlace := 5
&cPlace += 1
? a[ 2 ]                               // expect: 6
