// Files.
#define FO_READ 0
#define FS_END 2
