LOCAL x
FOR EACH x IN { "1", 1.0, 2 }
   SWITCH x
   CASE 1 ; ? "number" ; EXIT
   CASE "1" ; ? "text" ; EXIT
   ENDSWITCH
NEXT
// expect: text
// expect: number
