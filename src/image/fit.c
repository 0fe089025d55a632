#include "image/fit.h"

/* How the image lies along one direction of the frame. */
struct axis {
    int source;      /* its length in pixels */
    int scaled;      /* its length in dots */
    int start;       /* where it begins in the frame */
    int first, last; /* the dots of the frame that it covers, `last` excluded */
};

/* The stretch of the source behind one dot, in units of 1/scaled pixel. */
struct span {
    int64_t from, to;
};

static struct axis make_axis(int source, int scaled, int start, int frame)
{
    return (struct axis){source, scaled, start, MAX(start, 0), MIN(start + scaled, frame)};
}

static struct span span_of(const struct axis *axis, int dot)
{
    const int64_t from = (int64_t)(dot - axis->start) * axis->source;
    if (axis->scaled < axis->source)
        return (struct span){from, from + axis->source};
    /* Enlarging takes the nearest pixel: an average would blur black and white into grey. */
    const int64_t middle = from + axis->source / 2;
    return (struct span){middle, middle + 1};
}

/* How much of a pixel lies in the span. */
static int64_t overlap(const struct axis *axis, struct span span, int64_t pixel)
{
    return MIN(span.to, (pixel + 1) * axis->scaled) - MAX(span.from, pixel * axis->scaled);
}

static uint8_t average(const struct image *image, const struct axis *across,
                       const struct axis *down, struct point dot)
{
    const struct span columns = span_of(across, dot.x), rows = span_of(down, dot.y);
    const int64_t left = columns.from / across->scaled;
    int64_t sum = 0;
    for (int64_t y = rows.from / down->scaled; y * down->scaled < rows.to; y++) {
        const uint8_t *row = image_row(image, (int)y);
        int64_t row_sum = 0;
        for (int64_t x = left; x * across->scaled < columns.to; x++)
            row_sum += row[x] * overlap(across, columns, x);
        sum += row_sum * overlap(down, rows, y);
    }
    const int64_t area = (columns.to - columns.from) * (rows.to - rows.from);
    return (uint8_t)((sum + area / 2) / area);
}

static struct size scaled_size(const struct image *image, struct size frame, enum fit fit)
{
    if (fit == FIT_NONE)
        return (struct size){image->width, image->height};
    if (fit == FIT_STRETCH)
        return frame;
    const bool wider = image->width * frame.height > image->height * frame.width;
    if (wider == (fit == FIT_CONTAIN))
        frame.height = MAX(1, (image->height * frame.width + image->width / 2) / image->width);
    else
        frame.width = MAX(1, (image->width * frame.height + image->height / 2) / image->height);
    return frame;
}

void image_fit(const struct image *image, const struct fitting *fitting, struct fitted *fitted)
{
    const struct size frame = fitting->frame;
    enum fit fit = fitting->fit;
    if (fit == FIT_IF_LARGER) {
        const bool larger = image->width > frame.width || image->height > frame.height;
        fit = larger && !fitting->placed ? FIT_CONTAIN : FIT_NONE;
    }
    const struct size size = scaled_size(image, frame, fit);
    struct point at = fitting->at;
    if (!fitting->placed && fit != FIT_NONE)
        at = (struct point){(frame.width - size.width) / 2, (frame.height - size.height) / 2};
    const struct axis across = make_axis(image->width, size.width, at.x, frame.width);
    const struct axis down = make_axis(image->height, size.height, at.y, frame.height);

    struct shades shades;
    shades.size = rect_intersect((struct rect){at, size}, (struct rect){{0, 0}, frame}).size;
    uint8_t *grey = shades.grey;
    for (int y = down.first; y < down.last; y++)
        for (int x = across.first; x < across.last; x++)
            *grey++ = fit == FIT_NONE ? image_row(image, y - at.y)[x - at.x]
                                      : average(image, &across, &down, (struct point){x, y});
    if (size.width < image->width || size.height < image->height)
        shades_sharpen(&shades);
    shades_dither(&shades, fitting->dither);

    fitted->at = (struct point){across.first, down.first};
    canvas_init(&fitted->ink, shades.size);
    grey = shades.grey;
    for (int y = 0; y < shades.size.height; y++)
        for (int x = 0; x < shades.size.width; x++)
            if ((*grey++ == BLACK) != fitting->invert)
                canvas_set(&fitted->ink, x, y);
}
