/* Shares out a length. */
#pragma once

struct share {
    int size; /* what it has so far */
    int most;
};

/* Gives dots to the shortest first, as water fills a row of vessels. So a share that is below the
 * final level has no effect on the others. Returns the dots that nobody could take. */
int share_out(struct share *shares, int count, int spare);
