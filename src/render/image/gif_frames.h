/* Steps through the frames of a GIF, with giflib. A file can be gone through twice, even from a
 * pipe: the bytes of the first time are kept. */
#pragma once

#include "base/library.h"
#include "base/reader.h"

#include <gif_lib.h>

/* clang-format off */
#define GIF_CALLS(X) \
    X(DGifOpen) X(DGifCloseFile) X(DGifGetRecordType) X(DGifGetImageDesc) X(DGifGetLine) \
    X(DGifGetCode) X(DGifGetCodeNext) X(DGifGetExtension) X(DGifGetExtensionNext) \
    X(DGifExtensionToGCB) X(GifErrorString)
/* clang-format on */

struct gif_frames {
    struct {
        GIF_CALLS(LIBRARY_POINTER)
    } lib;
    struct reader *reader;
    GifFileType *file;            /* whose `Image` describes the frame in hand */
    GraphicsControlBlock control; /* of that frame */

    struct buffer kept;
    bool second_time;
    size_t replayed;
};

enum gif_find { GIF_FOUND, GIF_ENDED, GIF_DAMAGED };

/* Both start before the first frame. */
int gif_frames_open(struct gif_frames *frames, struct reader *reader, struct error *error);
int gif_frames_rewind(struct gif_frames *frames, struct error *error);
void gif_frames_close(struct gif_frames *frames);

/* Reads up to the pixels of the next frame. These are then either read by rows, or skipped. */
enum gif_find gif_frames_next(struct gif_frames *frames);
bool gif_frames_read_row(struct gif_frames *frames, GifPixelType *indexes);
bool gif_frames_skip(struct gif_frames *frames);

GifColorType gif_frames_colour(const struct gif_frames *frames, GifPixelType index);

/* Fails with the cause of the last step that did. */
int gif_frames_fail(const struct gif_frames *frames, struct error *error);
