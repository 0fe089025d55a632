/* GIF, through giflib. Each frame is given as the whole picture, as it then looks. */
#include "base/clock.h"
#include "base/library.h"
#include "render/image/codecs.h"
#include "sonames.h"

#include <gif_lib.h>
#include <stdlib.h>

/* clang-format off */
#define CALLS(X) \
    X(DGifOpen) X(DGifCloseFile) X(DGifGetRecordType) X(DGifGetImageDesc) X(DGifGetLine) \
    X(DGifGetExtension) X(DGifGetExtensionNext) X(DGifExtensionToGCB) X(GifErrorString)
/* clang-format on */

enum { MAX_MEGAPIXELS = 16, MAX_TOTAL_MEGAPIXELS = 1000, MEGA = 1000000 };

struct gif {
    struct {
        CALLS(LIBRARY_POINTER)
    } lib;
    GifFileType *file;
    struct size size;
    struct rgba *pixels, *before; /* the second for a frame that is to be undone */
    GraphicsControlBlock control; /* of the next frame */
    int64_t spent;                /* pixels */
};

static int on_read(GifFileType *file, GifByteType *data, int size)
{
    return reader_read(file->UserData, data, (size_t)size) ? size : 0;
}

static int fail(const struct gif *gif, int code, struct reader *reader, struct error *error)
{
    const char *why = gif->lib.GifErrorString(code);
    if (reader->ended)
        return IMAGE_TRUNCATED(reader, error, "GIF");
    return READER_FAIL(reader, error, "the GIF image is damaged (%s)",
                       why ? why : "a frame has no size");
}

/* Reads up to the pixels of the next frame. `*found` is false at the file's end. */
static bool find_frame(struct gif *gif, bool *found)
{
    gif->control = (GraphicsControlBlock){.TransparentColor = NO_TRANSPARENT_COLOR};
    for (GifRecordType type; gif->lib.DGifGetRecordType(gif->file, &type);) {
        *found = type == IMAGE_DESC_RECORD_TYPE;
        if (type != EXTENSION_RECORD_TYPE)
            return !*found || (gif->lib.DGifGetImageDesc(gif->file) && gif->file->Image.Width &&
                               gif->file->Image.Height);
        int code;
        GifByteType *block;
        if (!gif->lib.DGifGetExtension(gif->file, &code, &block))
            return false;
        if (block && code == GRAPHICS_EXT_FUNC_CODE)
            gif->lib.DGifExtensionToGCB(block[0], block + 1, &gif->control);
        while (block)
            if (!gif->lib.DGifGetExtensionNext(gif->file, &block))
                return false;
    }
    return false;
}

static int start(struct image_stream *stream, struct error *error)
{
    static const char *const names[] = {CALLS(LIBRARY_NAME) NULL};
    struct reader *reader = stream->reader;
    struct gif *gif = stream->gif = must_allocate(sizeof *gif);
    int code;
    bool found;
    if (library_load(LIBGIF, names, &gif->lib, error))
        return error->status;
    if (!(gif->file = gif->lib.DGifOpen(reader, on_read, &code)))
        return fail(gif, code, reader, error);
    if (!find_frame(gif, &found) || !found)
        return fail(gif, gif->file->Error, reader, error);
    /* Like browsers, it makes room for a first frame that is larger than the file says. */
    const GifImageDesc *frame = &gif->file->Image;
    gif->size = (struct size){MAX(gif->file->SWidth, frame->Left + frame->Width),
                              MAX(gif->file->SHeight, frame->Top + frame->Height)};
    if ((int64_t)gif->size.width * gif->size.height > (int64_t)MAX_MEGAPIXELS * MEGA)
        return READER_FAIL(reader, error, "%dx%d is beyond the limit of %d megapixels for a GIF",
                           gif->size.width, gif->size.height, MAX_MEGAPIXELS);
    gif->pixels =
        must_allocate((size_t)gif->size.width * (size_t)gif->size.height * sizeof *gif->pixels);
    return 0;
}

static struct rect frame_rect(const struct gif *gif)
{
    const GifImageDesc *frame = &gif->file->Image;
    return rect_intersect(
        (struct rect){.at = {frame->Left, frame->Top}, .size = {frame->Width, frame->Height}},
        (struct rect){.at = {0, 0}, .size = gif->size});
}

static void paint_row(struct gif *gif, const GifPixelType *indexes, int y)
{
    const ColorMapObject *map =
        gif->file->Image.ColorMap ? gif->file->Image.ColorMap : gif->file->SColorMap;
    const struct rect rect = frame_rect(gif);
    for (int x = 0; y < gif->size.height && x < rect.size.width; x++) {
        const GifColorType colour =
            map && indexes[x] < map->ColorCount ? map->Colors[indexes[x]] : (GifColorType){0};
        if (indexes[x] != gif->control.TransparentColor)
            gif->pixels[y * gif->size.width + rect.at.x + x] = (struct rgba){
                .red = colour.Red, .green = colour.Green, .blue = colour.Blue, .alpha = OPAQUE};
    }
}

static bool paint_frame(struct gif *gif)
{
    static const int passes[][2] = {
        {0, 8}, {4, 8}, {2, 4}, {1, 2}}; /* the first row, and the step */
    const GifImageDesc *frame = &gif->file->Image;
    GifPixelType *indexes = must_allocate((size_t)frame->Width);
    bool read = true;
    for (int pass = 0; pass < (frame->Interlace ? COUNT(passes) : 1); pass++)
        for (int y = passes[pass][0]; read && y < frame->Height;
             y += frame->Interlace ? passes[pass][1] : 1)
            if ((read = gif->lib.DGifGetLine(gif->file, indexes, frame->Width)))
                paint_row(gif, indexes, frame->Top + y);
    free(indexes);
    return read;
}

/* Like browsers, it takes the background to be transparent. */
static void dispose(struct gif *gif, size_t bytes)
{
    const struct rect rect = frame_rect(gif);
    if (gif->control.DisposalMode == DISPOSE_PREVIOUS)
        memcpy(gif->pixels, gif->before, bytes);
    for (int y = 0; gif->control.DisposalMode == DISPOSE_BACKGROUND && y < rect.size.height; y++)
        memset(&gif->pixels[(rect.at.y + y) * gif->size.width + rect.at.x], 0,
               (size_t)rect.size.width * sizeof *gif->pixels);
}

static int read_frame(struct gif *gif, struct image *image, struct reader *reader,
                      struct error *error)
{
    const int64_t count = (int64_t)gif->size.width * gif->size.height;
    const size_t bytes = (size_t)count * sizeof *gif->pixels;
    gif->spent += MAX(count, (int64_t)gif->file->Image.Width * gif->file->Image.Height);
    if (gif->spent > (int64_t)MAX_TOTAL_MEGAPIXELS * MEGA)
        return READER_FAIL(reader, error, "more than the limit of %d megapixels in all frames",
                           MAX_TOTAL_MEGAPIXELS);
    if (image_create(image, gif->size.width, gif->size.height, 2, reader, error))
        return error->status;
    if (gif->control.DisposalMode == DISPOSE_PREVIOUS)
        gif->before = memcpy(gif->before ? gif->before : must_allocate(bytes), gif->pixels, bytes);
    if (!paint_frame(gif))
        return fail(gif, gif->file->Error, reader, error);
    const struct rgba *pixel = gif->pixels;
    for (int y = 0; y < image->height; y++)
        for (int x = 0; x < image->width; x++)
            image_put(image, x, y, *pixel++);
    /* Files are made for browsers, which take a delay under two hundredths of a second for ten. */
    image->delay = (gif->control.DelayTime < 2 ? 10 : gif->control.DelayTime) * (10 * MILLISECOND);
    dispose(gif, bytes);
    return 0;
}

int gif_read(struct image_stream *stream, struct image *image, struct error *error)
{
    if ((!stream->gif && start(stream, error)) ||
        read_frame(stream->gif, image, stream->reader, error))
        return error->status;
    bool more;
    if (!find_frame(stream->gif, &more))
        return fail(stream->gif, stream->gif->file->Error, stream->reader, error);
    stream->animated |= more;
    if (!more) {
        gif_free(stream->gif);
        stream->gif = NULL;
    }
    return 0;
}

void gif_free(struct gif *gif)
{
    if (!gif)
        return;
    if (gif->file)
        gif->lib.DGifCloseFile(gif->file, &(int){0});
    free(gif->pixels);
    free(gif->before);
    free(gif);
}
