#include <zoltan.h>

_Static_assert(sizeof(ZOLTAN_ID_TYPE) == sizeof(int), "Java passes ids as int");
