// Cursor shapes.

#define SC_NONE      0
#define SC_NORMAL    1
#define SC_INSERT    2
#define SC_SPECIAL1  3
#define SC_SPECIAL2  4
