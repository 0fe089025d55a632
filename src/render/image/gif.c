/* GIF. Each frame is given as the whole picture, as it then looks.
 *
 * The file is first surveyed, so that one which is too much work is refused at once, and all frames
 * agree on whether they are an icon of one colour. */
#include "base/clock.h"
#include "render/image/codecs.h"
#include "render/image/gif_frames.h"

#include <stdlib.h>

enum { MAX_MEGAPIXELS = 16, MAX_TOTAL_MEGAPIXELS = 1000, MEGA = 1000000 };
enum { LONGEST_SURVEY = 8 * MIB };

struct gif {
    struct gif_frames frames;
    struct size size;
    int64_t spent;            /* pixels */
    struct icon_test colours; /* of all frames */

    struct rgba *pixels;
    struct rgba *before; /* for a frame that is to be undone */
};

static int64_t pixel_count(const struct gif *gif)
{
    return (int64_t)gif->size.width * gif->size.height;
}

/* Counts the work for the frame in hand. */
static int spend(struct gif *gif, struct error *error)
{
    const GifImageDesc *frame = &gif->frames.file->Image;
    gif->spent += MAX(pixel_count(gif), (int64_t)frame->Width * frame->Height);
    if (gif->spent <= (int64_t)MAX_TOTAL_MEGAPIXELS * MEGA)
        return 0;
    return READER_FAIL(gif->frames.reader, error,
                       "more than the limit of %d megapixels in all frames", MAX_TOTAL_MEGAPIXELS);
}

static struct rgba pixel_of(const struct gif *gif, GifPixelType index)
{
    if (index == gif->frames.control.TransparentColor)
        return (struct rgba){0};
    const GifColorType colour = gif_frames_colour(&gif->frames, index);
    return (struct rgba){
        .red = colour.Red, .green = colour.Green, .blue = colour.Blue, .alpha = OPAQUE};
}

static bool survey_colours(struct gif *gif)
{
    if (gif->colours.failed)
        return gif_frames_skip(&gif->frames);
    const GifImageDesc *frame = &gif->frames.file->Image;
    GifPixelType *indexes = must_allocate((size_t)frame->Width);
    bool used[UINT8_MAX + 1] = {0};
    int y = 0;
    for (; y < frame->Height && gif_frames_read_row(&gif->frames, indexes); y++)
        for (int x = 0; x < frame->Width; x++)
            used[indexes[x]] = true;
    free(indexes);
    for (int index = 0; index < COUNT(used); index++)
        if (used[index])
            icon_test_add(&gif->colours, pixel_of(gif, (GifPixelType)index));
    return y == frame->Height;
}

/* Like browsers, it makes room for a first frame that is larger than the file says. */
static int find_size(struct gif *gif, struct error *error)
{
    const GifFileType *file = gif->frames.file;
    gif->size.width = MAX(file->SWidth, file->Image.Left + file->Image.Width);
    gif->size.height = MAX(file->SHeight, file->Image.Top + file->Image.Height);
    if (pixel_count(gif) <= (int64_t)MAX_MEGAPIXELS * MEGA)
        return 0;
    return READER_FAIL(gif->frames.reader, error,
                       "%dx%d is beyond the limit of %d megapixels for a GIF", gif->size.width,
                       gif->size.height, MAX_MEGAPIXELS);
}

static int survey(struct gif *gif, struct error *error)
{
    gif->colours = icon_test_start();
    enum gif_find found = gif_frames_next(&gif->frames);
    if (found != GIF_FOUND)
        return gif_frames_fail(&gif->frames, error);
    if (find_size(gif, error))
        return error->status;
    while (found == GIF_FOUND && gif->frames.kept.size < LONGEST_SURVEY) {
        if (spend(gif, error))
            return error->status;
        if (image_allow(gif->size.width, gif->size.height, 2, gif->frames.reader, error))
            return error->status;
        found = survey_colours(gif) ? gif_frames_next(&gif->frames) : GIF_DAMAGED;
    }
    gif->spent = 0;
    return found == GIF_DAMAGED ? gif_frames_fail(&gif->frames, error) : 0;
}

static int start(struct image_stream *stream, struct error *error)
{
    struct gif *gif = must_allocate(sizeof *gif);
    stream->gif = gif;
    if (gif_frames_open(&gif->frames, stream->reader, error) || survey(gif, error))
        return error->status;
    if (gif_frames_rewind(&gif->frames, error))
        return error->status;
    if (gif_frames_next(&gif->frames) != GIF_FOUND)
        return gif_frames_fail(&gif->frames, error);
    gif->pixels = must_allocate((size_t)pixel_count(gif) * sizeof *gif->pixels);
    return 0;
}

static struct rect frame_rect(const struct gif *gif)
{
    const GifImageDesc *frame = &gif->frames.file->Image;
    const struct rect whole = rect_make(frame->Left, frame->Top, frame->Width, frame->Height);
    return rect_intersect(whole, (struct rect){.size = gif->size});
}

static void paint_row(struct gif *gif, const GifPixelType *indexes, int y)
{
    const struct rect rect = frame_rect(gif);
    for (int x = 0; y < gif->size.height && x < rect.size.width; x++) {
        const struct rgba pixel = pixel_of(gif, indexes[x]);
        if (pixel.alpha)
            gif->pixels[y * gif->size.width + rect.at.x + x] = pixel;
    }
}

static bool paint_rows(struct gif *gif, int first, int step)
{
    const GifImageDesc *frame = &gif->frames.file->Image;
    GifPixelType *indexes = must_allocate((size_t)frame->Width);
    int y = first;
    for (; y < frame->Height && gif_frames_read_row(&gif->frames, indexes); y += step)
        paint_row(gif, indexes, frame->Top + y);
    free(indexes);
    return y >= frame->Height;
}

static bool paint_frame(struct gif *gif)
{
    static const int firsts[] = {0, 4, 2, 1};
    static const int steps[] = {8, 8, 4, 2};
    if (!gif->frames.file->Image.Interlace)
        return paint_rows(gif, 0, 1);
    for (int pass = 0; pass < COUNT(firsts); pass++)
        if (!paint_rows(gif, firsts[pass], steps[pass]))
            return false;
    return true;
}

static void keep_for_undoing(struct gif *gif)
{
    const size_t bytes = (size_t)pixel_count(gif) * sizeof *gif->pixels;
    if (!gif->before)
        gif->before = must_allocate(bytes);
    memcpy(gif->before, gif->pixels, bytes);
}

/* Like browsers, it takes the background to be transparent. */
static void dispose(struct gif *gif)
{
    const int mode = gif->frames.control.DisposalMode;
    const struct rect rect = frame_rect(gif);
    for (int y = rect.at.y; y < rect_bottom(rect); y++) {
        const int start = y * gif->size.width + rect.at.x;
        const size_t bytes = (size_t)rect.size.width * sizeof *gif->pixels;
        if (mode == DISPOSE_PREVIOUS)
            memcpy(&gif->pixels[start], &gif->before[start], bytes);
        else if (mode == DISPOSE_BACKGROUND)
            memset(&gif->pixels[start], 0, bytes);
    }
}

/* Files are made for browsers, which take a delay under two hundredths of a second for ten. */
static int64_t delay_of(const GraphicsControlBlock *control)
{
    const int hundredths = control->DelayTime < 2 ? 10 : control->DelayTime;
    return hundredths * (10 * MILLISECOND);
}

static int read_frame(struct gif *gif, struct image *image, struct error *error)
{
    if (spend(gif, error))
        return error->status;
    if (image_create(image, gif->size.width, gif->size.height, 2, gif->frames.reader, error))
        return error->status;
    if (gif->frames.control.DisposalMode == DISPOSE_PREVIOUS)
        keep_for_undoing(gif);
    if (!paint_frame(gif))
        return gif_frames_fail(&gif->frames, error);
    image->icon = gif->colours;
    for (int y = 0; y < image->height; y++)
        for (int x = 0; x < image->width; x++)
            image_put(image, x, y, gif->pixels[y * image->width + x]);
    image->delay = delay_of(&gif->frames.control);
    dispose(gif);
    return 0;
}

int gif_read(struct image_stream *stream, struct image *image, struct error *error)
{
    if (!stream->gif && start(stream, error))
        return error->status;
    if (read_frame(stream->gif, image, error))
        return error->status;
    const enum gif_find found = gif_frames_next(&stream->gif->frames);
    if (found == GIF_DAMAGED)
        return gif_frames_fail(&stream->gif->frames, error);
    if (found == GIF_FOUND) {
        stream->animated = true;
    } else {
        gif_free(stream->gif);
        stream->gif = NULL;
    }
    return 0;
}

void gif_free(struct gif *gif)
{
    if (!gif)
        return;
    gif_frames_close(&gif->frames);
    free(gif->pixels);
    free(gif->before);
    free(gif);
}
