// The positions in a colour string.

#define CLR_STANDARD    0
#define CLR_ENHANCED    1
#define CLR_BORDER      2
#define CLR_BACKGROUND  3
#define CLR_UNSELECTED  4
#define CLR_LAST        4
