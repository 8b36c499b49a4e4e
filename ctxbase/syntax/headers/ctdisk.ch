// File attributes, and the answers of the CA-Clipper Tools disk functions.

#define FA_NORMAL     0
#define FA_READONLY   1
#define FA_HIDDEN     2
#define FA_SYSTEM     4
#define FA_VOLUME     8
#define FA_DIRECTORY  16
#define FA_ARCHIVE    32

#define NO_DISK_ERR          0
#define ER_FILE_NOT_FOUND    (-2)
#define ER_PATH_NOT_FOUND    (-3)
#define ER_ACCESS_DENIED     (-5)
#define ER_DIFFERENT_DEVICE  (-17)
