#include "render/qr.h"

#include "base/library.h"
#include "sonames.h"

#include <qrencode.h>
#include <utf8proc.h>

/* clang-format off */
#define CALLS(X) \
    X(QRcode_encodeString) X(QRcode_encodeInput) X(QRcode_free) X(QRinput_new2) X(QRinput_free) \
    X(QRinput_append) X(QRinput_appendECIheader)
/* clang-format on */

/* The standard asks for four modules of quiet. That would halve most codes on 64 dots. */
enum { QUIET = 1, MAX_BYTES = 2953, ECI_UTF8 = 26 };

struct qrencode {
    CALLS(LIBRARY_POINTER)
};

enum content { CONTENT_ASCII, CONTENT_UTF8, CONTENT_BYTES };

static enum content content_of(const struct buffer *data)
{
    const uint8_t *bytes = data->data;
    enum content content = CONTENT_ASCII;
    size_t at = 0;
    while (at < data->size) {
        utf8proc_int32_t character;
        const utf8proc_ssize_t size =
            utf8proc_iterate(bytes + at, (utf8proc_ssize_t)(data->size - at), &character);
        if (size <= 0)
            return CONTENT_BYTES;
        if (size > 1 || character == 0)
            content = CONTENT_UTF8;
        at += (size_t)size;
    }
    return content;
}

/* UTF-8 is marked as that, or scanners would guess. */
static QRcode *encode_bytes(const struct qrencode *lib, const struct buffer *data, QRecLevel level)
{
    QRinput *input = lib->QRinput_new2(0, level);
    if (!input)
        return NULL;
    int failed = 0;
    if (content_of(data) == CONTENT_UTF8)
        failed = lib->QRinput_appendECIheader(input, ECI_UTF8);
    if (!failed)
        failed = lib->QRinput_append(input, QR_MODE_8, (int)data->size, data->data);
    QRcode *code = failed ? NULL : lib->QRcode_encodeInput(input);
    lib->QRinput_free(input);
    return code;
}

/* Keeps the candidate, which may be NULL, unless it is larger than the code so far. */
static void consider(const struct qrencode *lib, QRcode *candidate, struct qr *code)
{
    if (candidate && (!code->side || candidate->width <= code->side)) {
        code->side = candidate->width;
        buffer_truncate(&code->modules, 0);
        buffer_add(&code->modules, candidate->data, (size_t)code->side * (size_t)code->side);
    }
    lib->QRcode_free(candidate);
}

int qr_encode(struct qr *code, const struct buffer *data, struct error *error)
{
    static const char *const names[] = {CALLS(LIBRARY_NAME) NULL};
    *code = (struct qr){.bytes = data->size};
    if (!data->size)
        return FAIL(error, EX_DATAERR, "qr: the text is empty");
    struct qrencode lib;
    if (library_load(LIBQRENCODE, names, &lib, error))
        return error->status;
    for (int level = QR_ECLEVEL_L; level <= QR_ECLEVEL_H && data->size <= MAX_BYTES; level++) {
        consider(&lib, encode_bytes(&lib, data, level), code);
        /* ASCII can be split into runs of digits and capitals, which is mostly smaller. */
        if (content_of(data) == CONTENT_ASCII)
            consider(&lib, lib.QRcode_encodeString(data->data, 0, level, QR_MODE_8, true), code);
    }
    if (!code->side)
        return FAIL(error, EX_DATAERR,
                    "qr: %zu bytes are more than the limit of %d, which need 179x179 dots",
                    data->size, MAX_BYTES);
    return 0;
}

void qr_free(struct qr *code)
{
    buffer_free(&code->modules);
}

int qr_side_within(const struct qr *code, int dots)
{
    const int modules = code->side + 2 * QUIET;
    return dots / modules * modules;
}

int qr_draw(const struct qr *code, struct canvas *ink, struct rect place, struct error *error)
{
    const struct size room = place.size;
    const int needed = code->side + 2 * QUIET;
    const int scale = MIN(room.width, room.height) / needed;
    if (!scale)
        return FAIL(error, EX_DATAERR, "qr: %zu bytes need %dx%d dots, and there are only %dx%d",
                    code->bytes, needed, needed, room.width, room.height);
    const int left = place.at.x + (room.width - scale * code->side) / 2;
    const int top = place.at.y + (room.height - scale * code->side) / 2;
    const uint8_t *modules = code->modules.data;
    for (int y = 0; y < code->side; y++)
        for (int x = 0; x < code->side; x++)
            if (modules[y * code->side + x] & 1)
                canvas_fill(ink, rect_make(left + x * scale, top + y * scale, scale, scale));
    return 0;
}
