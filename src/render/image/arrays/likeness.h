/* Tells a black-and-white picture from a misreading of its bits, which is rougher and in more
 * pieces. It is a guess, and so only ever gives advice or chooses among what a file allows. */
#pragma once

#include "render/image/image.h"

struct likeness {
    long changes; /* between neighbours */
    long seams;   /* those of them where two bytes of a row meet */
    long pieces;
};

/* Leaves the image white. */
struct likeness likeness_of(struct image *image);
/* `mirrored` is whether the two differ only in the order of the bits in each byte. */
bool is_plainly_likelier(struct likeness one, struct likeness other, bool mirrored);
