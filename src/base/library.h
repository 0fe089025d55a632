/* Shared libraries that are loaded on first use, so that other commands start without them.
 *
 * A user lists the functions that it calls in a macro, `#define CALLS(X) X(one) X(two)`, declares
 * `struct { CALLS(LIBRARY_POINTER) }`, and passes `{CALLS(LIBRARY_NAME) NULL}` as the names. */
#pragma once

#include "base/error.h"

#define LIBRARY_POINTER(name) __typeof__(name) *(name);
#define LIBRARY_NAME(name) #name,

/* Fills `pointers`, a struct with one function pointer for each name. The library stays loaded.
 * The build writes sonames.h, in which a macro such as LIBZ gives the first two arguments. */
int library_load(const char *soname, const char *package, const char *const *names, void *pointers,
                 struct error *error);
