// Frames, clockwise from the top left corner.

#define B_SINGLE         "┌─┐│┘─└│"
#define B_DOUBLE         "╔═╗║╝═╚║"
#define B_SINGLE_DOUBLE  "╓─╖║╜─╙║"
#define B_DOUBLE_SINGLE  "╒═╕│╛═╘│"

#define HB_B_SINGLE_UNI         B_SINGLE
#define HB_B_DOUBLE_UNI         B_DOUBLE
#define HB_B_SINGLE_DOUBLE_UNI  B_SINGLE_DOUBLE
#define HB_B_DOUBLE_SINGLE_UNI  B_DOUBLE_SINGLE
