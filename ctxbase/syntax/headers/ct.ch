// Constants for the CA-Clipper Tools functions.

// CSetArgErr()

#define CT_ARGERR_IGNORE        (-1)
#define CT_ARGERR_WHOCARES      0
#define CT_ARGERR_WARNING       1
#define CT_ARGERR_ERROR         2
#define CT_ARGERR_CATASTROPHIC  3

// SetAtLike()

#define CT_SETATLIKE_EXACT     0
#define CT_SETATLIKE_WILDCARD  1

#include "ctdisk.ch"
