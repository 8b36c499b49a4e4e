/*  $DOC$
 *  $FUNCNAME$
 *      Sqrt()
 *  $SYNTAX$
 *      Sqrt( nArea ) --> nSide
 *  $EXAMPLES$
 *      ? sqrt( 3 ) // --> 1.7320...
 *      ? sqrt (49)  --> 7
 *  $TESTS$
 *      sqrt( 2 ) * sqrt( 2 ) == 2
 *  $END$
 */
int side( void ) { return 2; } // --> 3

/* $DOC$
   $NAME$
      Chr()
   $EXAMPLES$
      ? Chr( 65 ) + ;
        Chr( 66 )
      // --> Chr( 65 ) + ;
      //     Chr( 66 )
   $END$
 */
