/* The file, in a device's folder, that holds the state of one panel. */
#pragma once

#include <stdbool.h>

/* Opens the file of the panel that is clocked by `clock` and selected by the line `select`, or
 * always if that is -1. Returns -1 and sets errno on failure. */
int state_file_open(int folder, const char *clock, int select, bool create);
/* How many panels have a file for that clock. */
int state_file_count(int folder, const char *clock);

enum { STATE_NAME_SIZE = 100 };
void state_file_name(const char *clock, int select, char name[STATE_NAME_SIZE]);
