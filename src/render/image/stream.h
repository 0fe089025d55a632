/* The images of one file or pipe, and what the user says of them. formats.h reads them. */
#pragma once

#include "render/image/arrays/array.h"
#include "render/image/exif.h"
#include "render/image/fit.h"

struct image_wishes {
    struct fitting fitting;
    bool negative; /* the glass */

    /* For source code. */
    struct size size; /* or 0 by 0 */
    enum order order;
    const char *array; /* its name, or NULL */

    /* The words of the user's command after "lcd", for a remedy; or NULL. */
    const char *const *typed;
};

struct image_stream {
    struct reader *reader;
    const struct image_wishes *wishes;
    const struct image_format *format; /* of the last image */
    bool animated;                     /* its frames have their own pace, and belong together */
    bool ended;                        /* what follows is to be left alone */
    struct buffer remarks;             /* for the user, a line each: what was assumed or ignored */
    struct gif *gif;
    struct appendices appendices; /* that the last JPEG has announced */
};

void image_stream_remark(struct image_stream *stream, const char *format, ...) PRINTF_LIKE(2, 3);
