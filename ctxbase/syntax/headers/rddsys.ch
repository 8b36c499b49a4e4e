// The kinds of table driver.

#define RDT_FULL      1
#define RDT_TRANSFER  2
#define RDT_HIDDEN    8
