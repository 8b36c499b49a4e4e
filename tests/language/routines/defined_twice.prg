PROCEDURE Main()
PROCEDURE Main()                       // error: Syntax error: Main is already defined on line 1
