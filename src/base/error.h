/* A failure on its way up to the command line, which alone prints and exits.
 *
 * A function that can fail takes a `struct error *` last, and returns 0 or a sysexits status. */
#pragma once

#include "base/util.h"

#include <sysexits.h>

struct error {
    int status;
    char text[512]; /* "what: why", with the remedy where there is one */
};

/* Records a failure and evaluates to its status: `return FAIL(error, EX_USAGE, "...");` */
#define FAIL(error, status, ...) (error_set(error, status, __VA_ARGS__), (status))

void error_set(struct error *error, int status, const char *format, ...) PRINTF_LIKE(3, 4);

/* Fails with errno's words. A denied permission has its own status, whatever `status` says. */
int error_from_errno(struct error *error, int status, const char *what);

/* Ends with a status that needs no message, such as another program's. Returns it. */
int error_exit_quietly(struct error *error, int status);

/* Puts "where: " before the text, and returns the status. */
int error_locate(struct error *error, const char *format, ...) PRINTF_LIKE(2, 3);
