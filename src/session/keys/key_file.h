/* The file of --keys: names of keys, one a line. It is read byte by byte, so that the next command
 * finds the lines that this one has not used. */
#pragma once

#include "session/session.h"

struct key_file {
    const char *path; /* NULL if there is none */
    int fd;
    char line[32]; /* the start of the one that is being read */
    size_t length;
    bool has_ended;
};

int key_file_open(struct key_file *file, const char *path, struct error *error);
void key_file_close(struct key_file *file);

/* Never waits. A line that is no key is passed over, with a warning. */
bool key_file_take(struct key_file *file, struct session *session, enum key *key);
