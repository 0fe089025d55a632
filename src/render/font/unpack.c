#include "render/font/unpack.h"

#include "base/library.h"
#include "sonames.h"

#include <fcntl.h>
#include <zlib.h>

#define CALLS(X) X(gzdopen) X(gzread) X(gzclose)

enum { LIMIT_MIB = 16, PIECE = 64 * KIB };

int font_unpack(const char *path, struct buffer *content, struct error *error)
{
    static const char *const names[] = {CALLS(LIBRARY_NAME) NULL};
    struct {
        CALLS(LIBRARY_POINTER)
    } lib;
    const char *suffix = strrchr(path, '.');
    if (!suffix || strcmp(suffix, ".gz") != 0)
        return 0;
    if (library_load(LIBZ, names, &lib, error))
        return error->status;
    gzFile file = lib.gzdopen(open(path, O_RDONLY | O_CLOEXEC), "rb");
    if (!file)
        return error_from_errno(error, EX_NOINPUT, path);
    int got;
    do {
        got = lib.gzread(file, buffer_extend(content, PIECE), PIECE);
        buffer_truncate(content, content->size - PIECE + (size_t)MAX(got, 0));
    } while (got > 0 && content->size <= LIMIT_MIB * MIB);
    const bool damaged = lib.gzclose(file) != Z_OK || got < 0;
    if (got > 0) {
        /* It is too large, and so is left to FreeType, which is slow at it but needs no room. */
        buffer_free(content);
        return 0;
    }
    return damaged ? FAIL(error, EX_DATAERR, "%s: the compressed font is damaged", path) : 0;
}
