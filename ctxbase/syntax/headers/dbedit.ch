// What dbEdit() tells its user function, and what that function answers.

#define DE_IDLE       0
#define DE_HITTOP     1
#define DE_HITBOTTOM  2
#define DE_EMPTY      3
#define DE_EXCEPT     4

#define DE_ABORT    0
#define DE_CONT     1
#define DE_REFRESH  2
#define DE_APPEND   3
