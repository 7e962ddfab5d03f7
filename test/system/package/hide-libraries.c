// For LD_AUDIT: the dynamic linker finds no library whose name matches HIDDEN_LIBRARIES, a pattern
// such as *@(libA|libB)*. The process then sees a machine on which they are not installed.
#define _GNU_SOURCE
#include <fnmatch.h>
#include <link.h>
#include <stdlib.h>

unsigned la_version(unsigned version) { return version; }

char* la_objsearch(const char* name, uintptr_t* cookie, unsigned step) {
  const int hidden =
      step != LA_SER_ORIG && fnmatch(getenv("HIDDEN_LIBRARIES"), name, FNM_EXTMATCH) == 0;
  return hidden ? NULL : (char*)name;
}
