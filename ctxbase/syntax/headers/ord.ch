// Indexes with conditions and scopes.

#define TOPSCOPE     0
#define BOTTOMSCOPE  1

#command ORDCOND( <*rest*> => __Unsupported( "ORDCOND", "database" )
