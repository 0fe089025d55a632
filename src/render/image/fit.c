#include "render/image/fit.h"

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

/* The pixels the right way up, without moving them. */
struct view {
    const uint8_t *origin;
    ptrdiff_t right, down;
};

static struct view view_of(const struct image *image)
{
    enum { FLIP_X = 1, FLIP_Y = 2, TRANSPOSE = 4 };
    static const int ways[] = {0,
                               0,
                               FLIP_X,
                               FLIP_X | FLIP_Y,
                               FLIP_Y,
                               TRANSPOSE,
                               TRANSPOSE | FLIP_Y,
                               TRANSPOSE | FLIP_X | FLIP_Y,
                               TRANSPOSE | FLIP_X};
    const int way = ways[image->orientation];
    const uint8_t *origin = image_row(image, way & FLIP_Y ? image->height - 1 : 0) +
                            (way & FLIP_X ? image->width - 1 : 0);
    const ptrdiff_t x = way & FLIP_X ? -1 : 1;
    const ptrdiff_t y = way & FLIP_Y ? -image->width : image->width;
    return way & TRANSPOSE ? (struct view){.origin = origin, .right = y, .down = x}
                           : (struct view){.origin = origin, .right = x, .down = y};
}

static struct axis make_axis(int source, int scaled, int start, int frame)
{
    return (struct axis){.source = source,
                         .scaled = scaled,
                         .start = start,
                         .first = MAX(start, 0),
                         .last = MIN(start + scaled, frame)};
}

static struct span span_of(const struct axis *axis, int dot)
{
    const int64_t from = (int64_t)(dot - axis->start) * axis->source;
    if (axis->scaled < axis->source)
        return (struct span){.from = from, .to = from + axis->source};
    /* Enlarging takes the nearest pixel: an average would blur black and white into grey. */
    const int64_t middle = from + axis->source / 2;
    return (struct span){.from = middle, .to = middle + 1};
}

/* How much of a pixel lies in the span. */
static int64_t overlap(const struct axis *axis, struct span span, int64_t pixel)
{
    return MIN(span.to, (pixel + 1) * axis->scaled) - MAX(span.from, pixel * axis->scaled);
}

static uint8_t average(const struct view *view, const struct axis *across, const struct axis *down,
                       struct point dot)
{
    const struct span columns = span_of(across, dot.x);
    const struct span rows = span_of(down, dot.y);
    const int64_t left = columns.from / across->scaled;
    int64_t sum = 0;
    for (int64_t y = rows.from / down->scaled; y * down->scaled < rows.to; y++) {
        const uint8_t *row = view->origin + y * view->down;
        int64_t row_sum = 0;
        for (int64_t x = left; x * across->scaled < columns.to; x++)
            row_sum += row[x * view->right] * overlap(across, columns, x);
        sum += row_sum * overlap(down, rows, y);
    }
    const int64_t area = (columns.to - columns.from) * (rows.to - rows.from);
    return (uint8_t)((sum + area / 2) / area);
}

static enum fit fit_for(struct size image, const struct fitting *fitting)
{
    const bool larger = image.width > fitting->frame.width || image.height > fitting->frame.height;
    return fitting->fit != FIT_IF_LARGER ? fitting->fit
           : larger && !fitting->placed  ? FIT_CONTAIN
                                         : FIT_NONE;
}

struct size fitted_size(struct size image, const struct fitting *fitting)
{
    const enum fit fit = fit_for(image, fitting);
    struct size frame = fitting->frame;
    if (fit == FIT_NONE || fit == FIT_STRETCH)
        return fit == FIT_NONE ? image : frame;
    const bool wider = image.width * frame.height > image.height * frame.width;
    if (wider == (fit == FIT_CONTAIN))
        frame.height = MAX(1, (image.height * frame.width + image.width / 2) / image.width);
    else
        frame.width = MAX(1, (image.width * frame.height + image.height / 2) / image.height);
    return frame;
}

void image_fit(const struct image *image, const struct fitting *fitting, struct fitted *fitted)
{
    const struct size frame = fitting->frame;
    const struct size source = image_size(image);
    const struct size size = fitted_size(source, fitting);
    const enum fit fit = fit_for(source, fitting);
    const struct view view = view_of(image);
    struct point at = fitting->at;
    if (!fitting->placed && fit != FIT_NONE)
        at = (struct point){(frame.width - size.width) / 2, (frame.height - size.height) / 2};
    const struct axis across = make_axis(source.width, size.width, at.x, frame.width);
    const struct axis down = make_axis(source.height, size.height, at.y, frame.height);

    struct shades shades;
    shades.size = rect_intersect((struct rect){.at = at, .size = size},
                                 (struct rect){.at = {0, 0}, .size = frame})
                      .size;
    uint8_t *grey = shades.grey;
    for (int y = down.first; y < down.last; y++)
        for (int x = across.first; x < across.last; x++)
            *grey++ = fit == FIT_NONE
                          ? view.origin[(y - at.y) * view.down + (x - at.x) * view.right]
                          : average(&view, &across, &down, (struct point){x, y});
    if (size.width < source.width || size.height < source.height)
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
