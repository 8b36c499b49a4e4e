STATIC s_n := 1
PROCEDURE Main()
   LOCAL h := { "k" => 10 }
   Bump( @s_n ) ; Bump( @h[ "k" ] )
   ? s_n, h[ "k" ]                     // expect: 2 11
PROCEDURE Bump( n )
   n++
