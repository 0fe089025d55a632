/* Reads a configuration file: `name = value` lines, through inih. */
#pragma once

#include "base/error.h"
#include "cli/globals.h"

/* `where` is "FILE:LINE". Neither string outlives the call. */
typedef int config_handler(void *context, enum setting id, const char *value, const char *where,
                           struct error *error);

/* A file that does not exist is an error only if `required`. */
int config_read(const char *path, bool required, config_handler *handler, void *context,
                struct error *error);

/* The length of a line without its comment and the blanks before that. */
size_t config_content_size(const char *text);
/* The name that a line starts with, spelt as its option is. */
enum { CONFIG_NAME_SIZE = 32 };
void config_plain_name(const char *text, char plain[CONFIG_NAME_SIZE]);
