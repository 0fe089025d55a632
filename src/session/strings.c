#include "session/strings.h"

/* Bytes of text, and where they came from. */
struct piece {
    struct buffer bytes;
    const char *name;
    uint64_t offset;
    bool lenient; /* bytes that cannot be decoded become '?' */
};

int strings_need_font(struct session *session, struct error *error)
{
    if (unifont_is_installed(&session->fonts.unifont))
        return 0;
    return FAIL(error, EX_UNAVAILABLE,
                "%s: not found, and this text is drawn from it; install the package unifont",
                session->fonts.unifont.path);
}

static int decode(struct session *session, const struct decoding_options *options,
                  const struct piece *piece, struct text *text, struct error *error)
{
    const struct text_options how = {
        .rom = session->fonts.rom.kind,
        .escapes = options->escapes,
        .lenient = piece->lenient,
    };
    *text = (struct text){0};
    if (session->fonts.all_drawn && strings_need_font(session, error))
        return error->status;
    enum reading reading;
    if (text_decode(text, &piece->bytes, piece->name, piece->offset, &how, &reading, error))
        return error->status;
    if (reading == READ_AS_ROM || reading == READ_AS_GBK)
        session_warn(session, WARNING_GUESSED, "%s: not UTF-8, so taken as %s", piece->name,
                     reading == READ_AS_GBK ? "GBK" : rom_encoding(how.rom));
    if (reading == READ_IN_PART)
        session_warn(session, WARNING_GUESSED,
                     "%s: bytes that are not UTF-8 are shown as '?'; see --encoding", piece->name);
    return 0;
}

static int read_rest(struct reader *reader, const char *encoding, struct piece *piece,
                     struct error *error)
{
    if (reader_decode(reader, encoding, error))
        return error->status;
    piece->name = reader->name;
    piece->offset = reader_offset(reader);
    reader_allow(reader, TEXT_LIMIT, TEXT_LIMIT_NAME);
    reader_rest(reader, &piece->bytes);
    return reader_check(reader, error);
}

static int read_piece(struct session *session, const char *encoding, const char *const *words,
                      struct piece *piece, struct error *error)
{
    struct reader reader;
    struct buffer joined = {0};
    if (words) {
        word_list_join(words, " ", &joined);
        reader_open_memory(&reader, "the text", joined.data, joined.size);
    } else if (session_open_input(session, &reader, NULL, error)) {
        return error->status;
    }
    const int status = read_rest(&reader, encoding, piece, error);
    reader_close(&reader);
    buffer_free(&joined);
    return status;
}

int strings_read_bytes(struct session *session, const char *const *words, struct buffer *bytes,
                       struct error *error)
{
    struct piece piece = {0};
    const int status = read_piece(session, NULL, words, &piece, error);
    *bytes = piece.bytes;
    return status;
}

int strings_read(struct session *session, const struct decoding_options *options,
                 const char *const *words, struct text *text, struct error *error)
{
    struct piece piece = {0};
    *text = (struct text){0};
    int status = read_piece(session, options->encoding, words, &piece, error);
    if (!status)
        status = decode(session, options, &piece, text, error);
    buffer_free(&piece.bytes);
    return status;
}

int strings_open(struct session *session, const struct decoding_options *options,
                 struct string_stream *stream, struct error *error)
{
    stream->options = options;
    if (session_open_input(session, &stream->reader, NULL, error))
        return error->status;
    const int status = reader_decode(&stream->reader, options->encoding, error);
    stream->tail = (struct tail){.offset = reader_offset(&stream->reader)};
    return status;
}

int strings_take(struct string_stream *stream, const uint8_t *bytes, size_t size,
                 struct error *error)
{
    if (tail_take(&stream->tail, bytes, size, TEXT_LIMIT))
        return 0;
    return READER_FAIL(&stream->reader, error,
                       "longer than the limit of " TEXT_LIMIT_NAME " in one line");
}

int strings_line(struct session *session, struct string_stream *stream, size_t number,
                 struct text *text, struct error *error)
{
    const struct tail_line *line = tail_line(&stream->tail, number);
    const struct piece piece = {
        .bytes = line->bytes,
        .name = stream->reader.name,
        .offset = line->offset,
        /* One bad line must not end a log that has been followed for months. */
        .lenient = !stream->options->strict,
    };
    return decode(session, stream->options, &piece, text, error);
}

void strings_close(struct string_stream *stream)
{
    reader_close(&stream->reader);
    tail_free(&stream->tail);
}

static const char *remedy_for_missing(struct unifont *unifont)
{
    if (!unifont_is_installed(unifont))
        return "; install the package unifont";
    if (unifont->upper_tried && !unifont->upper)
        return "; install the package fonts-unifont";
    return "";
}

void strings_check_type(struct session *session)
{
    struct font_set *fonts = &session->fonts;
    if (fonts->faces.lacking)
        session_warn(session, WARNING_PACKAGE, "%s: this would look better with the package %s",
                     session->command, fonts->faces.lacking);
    if (!fonts->illegible)
        return;
    struct buffer character = {0};
    character_print(&character, fonts->illegible);
    session_warn(session, WARNING_ILLEGIBLE,
                 "%s: '%s' is too small to be read; it needs %d dots of height, as with --size %d",
                 session->command, buffer_text(&character), fonts->height_needed,
                 fonts->height_needed);
    buffer_free(&character);
}

int strings_check(struct session *session, const struct decoding_options *options,
                  struct error *error)
{
    strings_check_type(session);
    struct font_set *fonts = &session->fonts;
    const int missing = fonts->missing;
    fonts->missing = 0;
    if (!missing)
        return 0;
    const unsigned first = fonts->first_missing;
    const char *remedy = remedy_for_missing(&fonts->unifont);
    if (options->strict)
        return FAIL(error, EX_DATAERR, "U+%04X: no glyph%s", first, remedy);
    session_warn(session, WARNING_MISSING, "U+%04X%s: no glyph, so shown as '?'%s", first,
                 missing > 1 ? " and more" : "", remedy);
    return 0;
}

void strings_warn_cut(struct session *session)
{
    session_warn(session, WARNING_CUT, "%s: cut, because it does not fit", session->command);
}

static void write_patch(struct plan *plan, const void *data)
{
    scene_write(plan_edit(plan), data);
}

int strings_show(struct session *session, const struct text_patch *patch, struct error *error)
{
    return session_edit(session, write_patch, patch, sizeof *patch, error);
}
