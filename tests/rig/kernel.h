/* The kernel's side of the board, preloaded into lcd so that the real libgpiod runs above it.
 * These variables change its behaviour:
 *
 *   BOARD_RELEASES=1    released lines become inputs, as on mainline kernels
 *   BOARD_HELD=8:NAME   a driver holds that line
 *   BOARD_FAULT=KIND:N  at the Nth GPIO call: kill (before it acts), kill-after, error, int, term
 *                       or stop
 *   BOARD_GENTLE=1      the chip has a reverse toggle for each line, and waking does not light it
 *   BOARD_PI_5=1        the link to the pins sleeps, and SPI without a receive buffer ends early
 *   BOARD_STUCK=1       the data lines always read high
 *   BOARD_JITTER=SEED   the process is preempted now and then, within its calls
 *   BOARD_CALL_NS=N     what a GPIO call costs; 1000 by default
 *   BOARD_QUICKENS=N:M  from the Nth call on it costs M, as when the processor speeds up
 *   BOARD_EDGE_LAST=1   a call makes its edge at its end, and not at its start
 *   BOARD_CLOCK_NS=N    what reading the clock costs; only with this are the reads counted
 *   BOARD_REAL_TIME=1   time is real; by default waits only advance a simulated clock
 *   BOARD_SLOW_RISE=1   an input with a pull-up rises only after it has first been read
 *   BOARD_HIDE=PATTERN  those files seem to be missing
 *   BOARD_LOG=FILE      gets "NANOSECONDS LEVELS" for each change, LEVELS a hex mask by line
 */
#pragma once

#include "board.h"

#include <dlfcn.h>

#define EXPORTED __attribute__((visibility("default")))

/* A set of requested lines. */
struct handle {
    int chip, count;
    unsigned offsets[BOARD_LINES];
};

/* paths.c tells ioctls.c of each device that is opened. */
void kernel_opened(int fd, const char *name);

/* wires.c. Those that return int give 0 or an errno, and count as one GPIO call. */
const char *wires_holder(int chip, unsigned offset);
int wires_request(const struct handle *handle, uint64_t values, int pull);
int wires_set(const struct handle *handle, uint64_t values);
int wires_get(const struct handle *handle, uint64_t *values);
int wires_turn(const struct handle *handle, bool output, uint64_t values);
int wires_transfer(const uint8_t *bytes, size_t count, uint32_t hz);
void wires_release(const struct handle *handle);

/* inputs.c. In a mask, bit i is for the request's line i. */
struct listening_wish {
    int version; /* of the kernel's interface */
    const uint32_t *lines;
    unsigned count;
    unsigned pulled_up; /* the others are pulled down */
    const char *consumer;
};

struct listening {
    int version;
    int count;
    unsigned lines[BOARD_LINES];
    int locks[BOARD_LINES];
    unsigned pulled_up;
    unsigned rising; /* those that have not reached their level yet */
};

const char *inputs_holder(unsigned line);
int inputs_listen(struct listening *listening, const struct listening_wish *wish, int *fd);
uint64_t inputs_levels(struct listening *listening, int fd, uint64_t wanted);
void inputs_free(struct listening *listening);

/* time.c */
struct board *the_board(void);
bool time_is_real(void);
int64_t time_now(void);
void time_pass_until(int64_t deadline, bool sleeping);
