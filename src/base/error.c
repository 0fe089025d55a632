#include "base/error.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void error_set(struct error *error, int status, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    vsnprintf(error->text, sizeof error->text, format, args);
    va_end(args);
    error->status = status;
}

int error_from_errno(struct error *error, int status, const char *what)
{
    if (errno == EACCES || errno == EPERM)
        status = EX_NOPERM;
    return FAIL(error, status, "%s: %s", what, strerror(errno));
}

int error_locate(struct error *error, const char *format, ...)
{
    const struct error inner = *error;
    char where[sizeof error->text / 2];
    va_list args;
    va_start(args, format);
    vsnprintf(where, sizeof where, format, args);
    va_end(args);
    return FAIL(error, inner.status, "%s: %s", where, inner.text);
}

int error_exit_quietly(struct error *error, int status)
{
    *error = (struct error){.status = status};
    return status;
}
