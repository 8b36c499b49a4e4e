// The commonest first arguments of dbInfo(), dbOrderInfo() and dbRecordInfo().

#define DBI_ISDBF          1
#define DBI_CANPUTREC      2
#define DBI_GETHEADERSIZE  3
#define DBI_LASTUPDATE     4
#define DBI_GETDELIMITER   5
#define DBI_SETDELIMITER   6
#define DBI_GETRECSIZE     7
#define DBI_GETLOCKARRAY   8
#define DBI_TABLEEXT       9
#define DBI_FULLPATH       10

#define DBOI_CONDITION   1
#define DBOI_EXPRESSION  2
#define DBOI_POSITION    3
#define DBOI_NAME        4
#define DBOI_NUMBER      5
#define DBOI_BAGNAME     6
#define DBOI_BAGEXT      7

#define DBRI_DELETED  1
#define DBRI_LOCKED   2
#define DBRI_RECSIZE  3
#define DBRI_RECNO    4
#define DBRI_UPDATED  5
