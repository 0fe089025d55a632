#include "render/page/measures.h"

#include "render/font/faces.h"

struct measures measures_for(int size)
{
    /* The small faces have no blank rows above their capitals. */
    const bool is_small = size < USUAL_SIZE;
    const bool is_tiny = size < LEAST_PLEASANT_SIZE;
    return (struct measures){
        .size = size,
        .margin = is_tiny ? 1 : 2,
        .gap = MAX(size / 3, 3),
        .gutter = is_small ? 5 : 7,
        .digit = MAX(size / 2, 5),
        .band = is_small ? size + 1 : size,
        .band_gap = size == LEAST_PLEASANT_SIZE - 1 ? 1 : 0,
        .bar_height = is_small ? MIN(size - 1, 7) : 2 * size / 3,
        .least_track = 5 * size / 2,
        .least_plot = 7,
        .least_icon = is_tiny ? size : MAX(size, USUAL_SIZE),
    };
}

int smaller_size(int size)
{
    enum { EVERY_SIZE_UP_TO = 10, EVERY_OTHER_UP_TO = 18, LARGE_STEP = 8 };
    if (size <= SMALLEST_FACE)
        return 0;
    if (size <= EVERY_SIZE_UP_TO)
        return size - 1;
    if (size <= EVERY_OTHER_UP_TO)
        return (size - 1) / 2 * 2;
    return MAX((size - 1) / LARGE_STEP * LARGE_STEP, EVERY_OTHER_UP_TO);
}
