#include "base/library.h"

#include <dlfcn.h>
#include <string.h>

int library_load(const char *soname, const char *package, const char *const *names, void *pointers,
                 struct error *error)
{
    void *library = dlopen(soname, RTLD_LAZY);
    for (size_t i = 0; names[i]; i++) {
        void *function = library ? dlsym(library, names[i]) : NULL;
        if (!function)
            return FAIL(error, EX_UNAVAILABLE, "%s; install the package %s", dlerror(), package);
        memcpy((char *)pointers + i * sizeof function, &function, sizeof function);
    }
    return 0;
}
