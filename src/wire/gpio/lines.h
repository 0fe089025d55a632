/* The little of libgpiod that lcd needs, the same for its versions 1 and 2.
 * A function that fails returns NULL or false, and sets errno. */
#pragma once

#include "base/buffer.h"

#include <poll.h>

struct gpiochip;
struct lines;

struct gpiochip_facts {
    char name[64];
    char label[64];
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

struct gpiochip *gpiochip_open(const char *path, struct gpiochip_facts *facts);
void gpiochip_close(struct gpiochip *gpiochip);
bool lines_inspect(struct gpiochip *gpiochip, unsigned offset, struct line_facts *facts);

/* Requests outputs. Each of the functions after it is one call to the kernel. */
struct lines *lines_request(struct gpiochip *gpiochip, const struct lines_request *request);
bool lines_set(struct lines *lines, unsigned values);
bool lines_get(struct lines *lines, unsigned *values);
bool lines_turn(struct lines *lines, bool input, unsigned values);
void lines_release(struct lines *lines);

#define INPUTS_CONSUMER "lcd-keys"

struct inputs;

struct input_edge {
    int index; /* of its line, within the request */
    bool is_high;
    int64_t time;
};

struct inputs_request {
    unsigned offsets[16];
    int count;
    unsigned pulled_down; /* the others are pulled up */
};

/* Requests inputs that report both edges. */
struct inputs *inputs_request(struct gpiochip *gpiochip, const struct inputs_request *request);
bool inputs_get(struct inputs *inputs, unsigned *levels);
/* Gives the files to poll, at most one a line, and returns how many. */
int inputs_files(struct inputs *inputs, struct pollfd *files);
/* Appends edges from the file of that index, which is ready. */
bool inputs_read(struct inputs *inputs, int file, struct buffer *edges);
void inputs_release(struct inputs *inputs);
