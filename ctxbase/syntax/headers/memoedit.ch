// What MemoEdit() tells its user function, and what that function answers.

#define ME_IDLE    0
#define ME_UNKEY   1
#define ME_UNKEYX  2
#define ME_INIT    3

#define ME_DEFAULT       0
#define ME_IGNORE        32
#define ME_DATA          33
#define ME_TOGGLEWRAP    34
#define ME_TOGGLESCROLL  35
#define ME_WORDRIGHT     100
#define ME_BOTTOMRIGHT   101
