#include "render/image/gif_frames.h"

#include "render/image/image.h"
#include "sonames.h"

static int peek(struct gif_frames *frames)
{
    if (frames->second_time && frames->replayed < frames->kept.size)
        return (uint8_t)buffer_text(&frames->kept)[frames->replayed];
    return reader_peek(frames->reader);
}

static bool take(struct gif_frames *frames, uint8_t *data, size_t size)
{
    size_t done = 0;
    if (frames->second_time) {
        done = MIN(size, frames->kept.size - frames->replayed);
        memcpy(data, buffer_text(&frames->kept) + frames->replayed, done);
        frames->replayed += done;
    }
    if (!reader_read(frames->reader, data + done, size - done))
        return false;
    if (!frames->second_time)
        buffer_add(&frames->kept, data, size);
    return true;
}

static int on_read(GifFileType *file, GifByteType *data, int size)
{
    return take(file->UserData, data, (size_t)size) ? size : 0;
}

static int fail_with(const struct gif_frames *frames, int code, struct error *error)
{
    if (frames->reader->ended &&
        (code == 0 || code == D_GIF_ERR_READ_FAILED || code == D_GIF_ERR_NO_SCRN_DSCR))
        return IMAGE_TRUNCATED(frames->reader, error, "GIF");
    const char *why = frames->lib.GifErrorString(code);
    return READER_FAIL(frames->reader, error, "the GIF image is damaged (%s)",
                       why ? why : "a frame has no size");
}

int gif_frames_fail(const struct gif_frames *frames, struct error *error)
{
    return fail_with(frames, frames->file->Error, error);
}

static int start(struct gif_frames *frames, struct error *error)
{
    int code = 0;
    frames->file = frames->lib.DGifOpen(frames, on_read, &code);
    return frames->file ? 0 : fail_with(frames, code, error);
}

static void stop(struct gif_frames *frames)
{
    int ignored;
    if (frames->file)
        frames->lib.DGifCloseFile(frames->file, &ignored);
    frames->file = NULL;
}

int gif_frames_open(struct gif_frames *frames, struct reader *reader, struct error *error)
{
    static const char *const names[] = {GIF_CALLS(LIBRARY_NAME) NULL};
    *frames = (struct gif_frames){.reader = reader};
    if (library_load(LIBGIF, names, &frames->lib, error))
        return error->status;
    return start(frames, error);
}

int gif_frames_rewind(struct gif_frames *frames, struct error *error)
{
    stop(frames);
    frames->second_time = true;
    return start(frames, error);
}

void gif_frames_close(struct gif_frames *frames)
{
    stop(frames);
    buffer_free(&frames->kept);
}

static bool read_extension(struct gif_frames *frames)
{
    int code;
    GifByteType *block;
    if (!frames->lib.DGifGetExtension(frames->file, &code, &block))
        return false;
    if (block && code == GRAPHICS_EXT_FUNC_CODE)
        frames->lib.DGifExtensionToGCB(block[0], block + 1, &frames->control);
    while (block)
        if (!frames->lib.DGifGetExtensionNext(frames->file, &block))
            return false;
    return true;
}

static void skip_padding(struct gif_frames *frames)
{
    uint8_t nul;
    while (peek(frames) == 0)
        take(frames, &nul, 1);
}

/* Like browsers, it passes over NULs between blocks, and does without the trailer. */
enum gif_find gif_frames_next(struct gif_frames *frames)
{
    frames->control = (GraphicsControlBlock){.TransparentColor = NO_TRANSPARENT_COLOR};
    skip_padding(frames);
    if (peek(frames) == EOF && !frames->reader->failure.status)
        return GIF_ENDED;
    for (;;) {
        GifRecordType type;
        if (!frames->lib.DGifGetRecordType(frames->file, &type))
            return GIF_DAMAGED;
        if (type == TERMINATE_RECORD_TYPE)
            return GIF_ENDED;
        if (type == IMAGE_DESC_RECORD_TYPE)
            break;
        if (!read_extension(frames))
            return GIF_DAMAGED;
        skip_padding(frames);
    }
    if (!frames->lib.DGifGetImageDesc(frames->file))
        return GIF_DAMAGED;
    return frames->file->Image.Width && frames->file->Image.Height ? GIF_FOUND : GIF_DAMAGED;
}

bool gif_frames_read_row(struct gif_frames *frames, GifPixelType *indexes)
{
    return frames->lib.DGifGetLine(frames->file, indexes, frames->file->Image.Width);
}

bool gif_frames_skip(struct gif_frames *frames)
{
    int code_size;
    GifByteType *block;
    if (!frames->lib.DGifGetCode(frames->file, &code_size, &block))
        return false;
    while (block)
        if (!frames->lib.DGifGetCodeNext(frames->file, &block))
            return false;
    return true;
}

GifColorType gif_frames_colour(const struct gif_frames *frames, GifPixelType index)
{
    const GifFileType *file = frames->file;
    const ColorMapObject *map = file->Image.ColorMap ? file->Image.ColorMap : file->SColorMap;
    return map && index < map->ColorCount ? map->Colors[index] : (GifColorType){0};
}
