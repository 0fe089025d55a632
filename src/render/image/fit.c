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
    int64_t from;
    int64_t to;
};

/* The pixels the right way up, without moving them. */
struct view {
    const uint8_t *origin;
    ptrdiff_t right;
    ptrdiff_t down;
};

static struct view view_of(const struct image *image)
{
    /* What each of EXIF's orientations does. */
    static const struct way {
        bool flip_x;
        bool flip_y;
        bool transpose;
    } ways[] = {
        [2] = {.flip_x = true},
        [3] = {.flip_x = true, .flip_y = true},
        [4] = {.flip_y = true},
        [5] = {.transpose = true},
        [6] = {.transpose = true, .flip_y = true},
        [7] = {.transpose = true, .flip_x = true, .flip_y = true},
        [8] = {.transpose = true, .flip_x = true},
    };
    const struct way way = ways[image->orientation];
    const uint8_t *row = image_row(image, way.flip_y ? image->height - 1 : 0);
    const uint8_t *origin = way.flip_x ? row + image->width - 1 : row;
    const ptrdiff_t x = way.flip_x ? -1 : 1;
    const ptrdiff_t y = way.flip_y ? -image->width : image->width;
    if (way.transpose)
        return (struct view){.origin = origin, .right = y, .down = x};
    return (struct view){.origin = origin, .right = x, .down = y};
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
    if (fitting->fit != FIT_IF_LARGER)
        return fitting->fit;
    const bool larger = image.width > fitting->frame.width || image.height > fitting->frame.height;
    return larger && !fitting->placed ? FIT_CONTAIN : FIT_NONE;
}

struct size fitted_size(struct size image, const struct fitting *fitting)
{
    const enum fit fit = fit_for(image, fitting);
    if (fit == FIT_NONE)
        return image;
    struct size frame = fitting->frame;
    if (fit == FIT_STRETCH)
        return frame;
    const bool wider = image.width * frame.height > image.height * frame.width;
    const bool fills_width = fit == FIT_CONTAIN ? wider : !wider;
    if (fills_width)
        frame.height = MAX(1, (image.height * frame.width + image.width / 2) / image.width);
    else
        frame.width = MAX(1, (image.width * frame.height + image.height / 2) / image.height);
    return frame;
}

/* Gives the grey of each dot of the frame that the image covers, once it is scaled to `place`. */
static void sample(const struct image *image, struct rect place, struct size frame,
                   struct shades *shades)
{
    const struct size source = image_size(image);
    const bool is_scaled = place.size.width != source.width || place.size.height != source.height;
    const struct view view = view_of(image);
    const struct axis across = make_axis(source.width, place.size.width, place.at.x, frame.width);
    const struct axis down = make_axis(source.height, place.size.height, place.at.y, frame.height);
    shades->size = rect_intersect(place, (struct rect){.size = frame}).size;
    uint8_t *grey = shades->grey;
    for (int y = down.first; y < down.last; y++) {
        for (int x = across.first; x < across.last; x++, grey++) {
            if (is_scaled)
                *grey = average(&view, &across, &down, (struct point){x, y});
            else
                *grey = view.origin[(y - place.at.y) * view.down + (x - place.at.x) * view.right];
        }
    }
}

static void turn_to_ink(const struct shades *shades, bool invert, struct canvas *ink)
{
    const uint8_t on = invert ? WHITE : BLACK;
    canvas_init(ink, shades->size);
    for (int y = 0; y < shades->size.height; y++)
        for (int x = 0; x < shades->size.width; x++)
            if (shades->grey[y * shades->size.width + x] == on)
                canvas_set(ink, x, y);
}

void image_fit(const struct image *image, const struct fitting *fitting, struct fitted *fitted)
{
    const struct size frame = fitting->frame;
    const struct size source = image_size(image);
    struct rect place = {.at = fitting->at, .size = fitted_size(source, fitting)};
    if (!fitting->placed && fit_for(source, fitting) != FIT_NONE) {
        place.at.x = (frame.width - place.size.width) / 2;
        place.at.y = (frame.height - place.size.height) / 2;
    }
    struct shades shades;
    sample(image, place, frame, &shades);
    const bool shrunk = place.size.width < source.width || place.size.height < source.height;
    if (image->is_shape)
        shades_harden(&shades, shrunk);
    else if (fitting->enhancer)
        enhance(fitting->enhancer, &shades);
    else if (shrunk)
        shades_sharpen(&shades);
    shades_dither(&shades, fitting->dither);
    fitted->at = (struct point){MAX(place.at.x, 0), MAX(place.at.y, 0)};
    turn_to_ink(&shades, fitting->invert, &fitted->ink);
}
