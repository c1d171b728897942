#include <sstream>
#include <tm.h>

#include "shared.h"

SCENARIO(console) {
  std::ostringstream outer, inner;
  ecru_set_verbosity(ECRU_LOG_MAJOR);
  {
    ecru::Console toOuter(outer);
    {
      ecru::Console toInner(inner);
      tm_gc_full();
    }
    CHECK(inner.str().find("major collection") != std::string::npos && outer.str().empty());
    tm_gc_full();
    CHECK(outer.str().find("major collection") != std::string::npos);
  }
  tm_gc_full();
}
