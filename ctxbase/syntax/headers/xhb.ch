// xHarbour's names. Its operators on strings, such as `cText[ 1 ]`, are not built, and give an error.

#include "hbcompat.ch"
