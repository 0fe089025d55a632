/* The file of --keys: names of keys, one a line. It is read byte by byte, so that the next command
 * finds the lines that this one has not used. */
#pragma once

#include "base/error.h"
#include "wire/keys/key.h"

struct key_file {
    const char *path; /* NULL if there is none */
    int fd;
    uint32_t fifo; /* tells one named FIFO from another; 0 for any other file */
    int peek[2];   /* for a FIFO: a pipe to copy its start into */
    char line[32]; /* the start of the one that is being read */
    size_t length;
    bool has_ended;
};

int key_file_open(struct key_file *file, const char *path, struct error *error);
void key_file_close(struct key_file *file);

/* A wrong line is in `line`. */
enum key_line { LINE_NONE, LINE_BLANK, LINE_WRONG, LINE_KEY };

/* Takes at most one line, and never waits. */
enum key_line key_file_take(struct key_file *file, enum key *key);
