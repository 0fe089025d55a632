/* A stand-in for a Raspberry Pi with a panel wired to it. It lives in the folder $BOARD:
 *
 *   dev/gpiochipN  a file that holds "LABEL LINES"; its owner and mode are the device's
 *   dev/spidev0.0
 *   dev/input/     FIFOs that stand in for input devices
 *   boot           if it exists, the boot's id
 *   state          this struct, mapped by every process that touches the board
 */
#pragma once

#include "wire/virtual/module.h"

#include <sys/types.h>

enum { BOARD_LINES = 64 };

struct board {
    struct module module;
    int lines[PIN_COUNT]; /* what each of the module's pins is wired to */
    int chip;             /* the number of the GPIO chip that has those lines */

    uint64_t outputs, values, pulled_up;
    pid_t holders[BOARD_LINES];
    unsigned spi_levels;
    int64_t now; /* the simulated clock */

    /* Since they were last reported. */
    struct counts {
        long requests, strays, calls, bytes, reads, clock_reads;
        int64_t first, last; /* times of the first request and the last release */
    } counts;
};

/* Ends the process if there is no board. */
struct board *board_map(bool create);
