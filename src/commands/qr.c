/* qr: shows a QR code, through libqrencode. */
#include "base/library.h"
#include "session/box.h"
#include "session/strings.h"
#include "sonames.h"

#include <qrencode.h>
#include <utf8proc.h>

/* clang-format off */
#define CALLS(X) \
    X(QRcode_encodeString) X(QRcode_encodeInput) X(QRcode_free) X(QRinput_new2) X(QRinput_free) \
    X(QRinput_append) X(QRinput_appendECIheader)
/* clang-format on */

static const struct option_spec invert = {
    .name = "invert", .doc = "Swap light and dark, which not every scanner reads"};

/* The standard asks for four modules of quiet. That would halve most codes on 64 dots. */
enum { QUIET = 1, MAX_BYTES = 2953, ECI_UTF8 = 26 };

struct qrencode {
    CALLS(LIBRARY_POINTER)
};

/* ASCII is packed as tightly as it can be. UTF-8 is marked as that, or scanners would guess. */
static QRcode *encode_at(const struct qrencode *lib, const struct buffer *data, QRecLevel level)
{
    const uint8_t *bytes = data->data;
    bool ascii = true, utf8 = true;
    for (size_t at = 0; at < data->size && utf8;) {
        const utf8proc_ssize_t size = utf8proc_iterate(
            bytes + at, (utf8proc_ssize_t)(data->size - at), &(utf8proc_int32_t){0});
        ascii &= size == 1 && bytes[at];
        utf8 = size > 0;
        at += (size_t)size;
    }
    if (ascii)
        return lib->QRcode_encodeString(data->data, 0, level, QR_MODE_8, true);
    QRinput *input = lib->QRinput_new2(0, level);
    const bool made = input && (!utf8 || lib->QRinput_appendECIheader(input, ECI_UTF8) == 0) &&
                      lib->QRinput_append(input, QR_MODE_8, (int)data->size, bytes) == 0;
    QRcode *code = made ? lib->QRcode_encodeInput(input) : NULL;
    lib->QRinput_free(input);
    return code;
}

/* The smallest code, with as much error correction as that has room for. */
static QRcode *encode(const struct qrencode *lib, const struct buffer *data)
{
    QRcode *best = NULL;
    for (int level = QR_ECLEVEL_L; level <= QR_ECLEVEL_H; level++) {
        QRcode *code = encode_at(lib, data, level);
        const bool better = code && (!best || code->width == best->width);
        lib->QRcode_free(better ? best : code);
        best = better ? code : best;
    }
    return best;
}

static int draw(const QRcode *code, size_t bytes, struct canvas *ink, struct error *error)
{
    const struct size size = ink->size;
    const int needed = code->width + 2 * QUIET;
    const int scale = MIN(size.width, size.height) / needed;
    if (!scale)
        return FAIL(error, EX_DATAERR, "qr: %zu bytes need %dx%d dots, and there are only %dx%d",
                    bytes, needed, needed, size.width, size.height);
    const struct point at = {(size.width - scale * code->width) / 2,
                             (size.height - scale * code->width) / 2};
    for (int i = 0; i < code->width * code->width; i++)
        if (code->data[i] & 1)
            canvas_fill(ink, (struct rect){.at = {at.x + i % code->width * scale,
                                                  at.y + i / code->width * scale},
                                           .size = {scale, scale}});
    return 0;
}

static int draw_data(const struct buffer *data, struct canvas *ink, struct error *error)
{
    static const char *const names[] = {CALLS(LIBRARY_NAME) NULL};
    struct qrencode lib;
    if (!data->size)
        return FAIL(error, EX_DATAERR, "qr: the text is empty");
    if (library_load(LIBQRENCODE, names, &lib, error))
        return error->status;
    QRcode *code = data->size <= MAX_BYTES ? encode(&lib, data) : NULL;
    const int status =
        code ? draw(code, data->size, ink, error)
             : FAIL(error, EX_DATAERR,
                    "qr: %zu bytes are more than the limit of %d, which need 179x179 dots",
                    data->size, MAX_BYTES);
    lib.QRcode_free(code);
    return status;
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    struct rect box;
    struct buffer data = {0};
    struct canvas ink;
    if (box_read(session, call, &box, error))
        return error->status;
    int status =
        strings_read_bytes(session, call, call->args, call->count, &data, &(uint64_t){0}, error);
    /* The end of its line is no part of what echo or a file gives. */
    for (const char *end = "\n\r"; *end && !call->count && data.size; end++)
        buffer_truncate(&data, data.size - (buffer_text(&data)[data.size - 1] == *end));
    canvas_init(&ink, box.size);
    if (!status)
        status = draw_data(&data, &ink, error);
    buffer_free(&data);
    if (session->settings->negative != (call_option(call, &invert) != NULL))
        canvas_invert(&ink, canvas_rect(&ink));
    return status ? status : box_show(session, box, &ink, error);
}

const struct command qr_command = {
    .name = "qr",
    .known_as = "qrcode|qrencode",
    .group = GROUP_PICTURES,
    .args = "[STRING...]",
    .summary = "Show a QR code of the strings, or standard input",
    .example = "lcd qr https://example.org",
    .options = OPTIONS(&box_option, &invert),
    .run = run,
};
