/* The little of libgpiod that lcd needs, the same for its versions 1 and 2.
 * A function that fails returns NULL or false, and sets errno. */
#pragma once

#include "base/util.h"

struct lines_chip;
struct lines;

struct chip_facts {
    char name[64], label[64];
    int count;
};

struct line_facts {
    bool used;
    char consumer[64];
};

enum pull { PULL_AS_IS, PULL_DOWN, PULL_UP };

struct lines_request {
    unsigned offsets[16];
    int count;
    unsigned values; /* here and below, bit i is for offsets[i] */
    enum pull pull;
};

const char *lines_version(void);

struct lines_chip *lines_open_chip(const char *path, struct chip_facts *facts);
void lines_close_chip(struct lines_chip *chip);
bool lines_inspect(struct lines_chip *chip, unsigned offset, struct line_facts *facts);

/* Requests outputs. Each of the functions after it is one call to the kernel. */
struct lines *lines_request(struct lines_chip *chip, const struct lines_request *request);
bool lines_set(struct lines *lines, unsigned values);
bool lines_get(struct lines *lines, unsigned *values);
bool lines_turn(struct lines *lines, bool input, unsigned values);
void lines_release(struct lines *lines);
