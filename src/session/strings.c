#include "session/strings.h"

#include "session/report.h"

#define ARGUMENTS_NAME "the text"

static const struct option_spec escapes = {
    .name = "escapes",
    .doc = "Read \\n, \\t, \\\\, \\xNN (a ROM byte) and \\g0 to \\g3",
    .letter = 'e',
    .escapes = true};
static const struct option_spec encoding = {.name = "encoding",
                                            .value = "NAME",
                                            .doc = "The text's encoding, if not UTF-8",
                                            .hints = "GBK|GB18030|BIG5|CP1252|UTF-16LE"};
static const struct option_spec strict = {.name = "strict",
                                          .doc = "Refuse a character that has no glyph"};

const struct option_spec decoding_options = {.members = OPTIONS(&escapes, &encoding, &strict)};

bool strings_follow_first(const struct call *call)
{
    return call->count >= 1;
}

int strings_need_font(struct session *session, struct error *error)
{
    if (unifont_is_installed(&session->repertoire.unifont))
        return 0;
    return FAIL(error, EX_UNAVAILABLE,
                "%s: not found, and this text is drawn from it; install the package unifont",
                session->repertoire.unifont.path);
}

/* `bytes` stood at `offset` in what is called `name`. */
static int decode(struct session *session, const struct call *call, const struct buffer *bytes,
                  const char *name, uint64_t offset, bool lenient, struct text *text,
                  struct error *error)
{
    const struct text_options options = {.rom = session->repertoire.rom.kind,
                                         .escapes = call_option(call, &escapes),
                                         .lenient = lenient};
    enum reading reading;
    *text = (struct text){0};
    if ((session->repertoire.all_drawn && strings_need_font(session, error)) ||
        text_decode(text, bytes, name, offset, &options, &reading, error))
        return error->status;
    if (reading == READ_AS_ROM && session_warns(session, WARNING_GUESSED))
        report("%s: not UTF-8, so taken as %s", name, rom_encoding(options.rom));
    if (reading == READ_IN_PART && session_warns(session, WARNING_GUESSED))
        report("%s: bytes that are not UTF-8 are shown as '?'; see --encoding", name);
    return 0;
}

int strings_read_bytes(struct session *session, const struct call *call, char *const *args,
                       int count, struct buffer *bytes, uint64_t *offset, struct error *error)
{
    struct reader reader;
    struct buffer joined = {0};
    for (int i = 0; i < count; i++) {
        buffer_add(&joined, " ", i > 0);
        buffer_add(&joined, args[i], strlen(args[i]));
    }
    if (count)
        reader_open_memory(&reader, ARGUMENTS_NAME, joined.data, joined.size);
    else if (session_open_input(session, &reader, NULL, error))
        return error->status;
    int status = reader_decode(&reader, call_option(call, &encoding), error);
    *offset = reader_offset(&reader);
    if (!status) {
        reader_allow(&reader, TEXT_LIMIT, TEXT_LIMIT_NAME);
        reader_rest(&reader, bytes);
        status = reader_check(&reader, error);
    }
    reader_close(&reader);
    buffer_free(&joined);
    return status;
}

int strings_read(struct session *session, const struct call *call, char *const *args, int count,
                 struct text *text, struct error *error)
{
    struct buffer bytes = {0};
    uint64_t offset = 0;
    *text = (struct text){0};
    int status = strings_read_bytes(session, call, args, count, &bytes, &offset, error);
    if (!status)
        status = decode(session, call, &bytes, count ? ARGUMENTS_NAME : "standard input", offset,
                        false, text, error);
    buffer_free(&bytes);
    return status;
}

int strings_open(struct session *session, const struct call *call, struct string_stream *stream,
                 struct error *error)
{
    if (session_open_input(session, &stream->reader, NULL, error))
        return error->status;
    const int status = reader_decode(&stream->reader, call_option(call, &encoding), error);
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

int strings_line(struct session *session, const struct call *call, struct string_stream *stream,
                 size_t number, struct text *text, struct error *error)
{
    const struct tail_line *line = tail_line(&stream->tail, number);
    /* One bad line must not end a log that has been followed for months. */
    const bool lenient = !call_option(call, &strict);
    return decode(session, call, &line->bytes, stream->reader.name, line->offset, lenient, text,
                  error);
}

void strings_close(struct string_stream *stream)
{
    reader_close(&stream->reader);
    tail_free(&stream->tail);
}

int strings_check(struct session *session, const struct call *call, struct error *error)
{
    struct repertoire *repertoire = &session->repertoire;
    const int missing = repertoire->missing;
    repertoire->missing = 0;
    if (!missing)
        return 0;
    const struct unifont *unifont = &repertoire->unifont;
    const char *remedy =
        !unifont_is_installed(&repertoire->unifont) ? "; install the package unifont"
        : unifont->upper_tried && !unifont->upper   ? "; install the package fonts-unifont"
                                                    : "";
    if (call_option(call, &strict))
        return FAIL(error, EX_DATAERR, "U+%04X: no glyph%s", (unsigned)repertoire->first_missing,
                    remedy);
    if (session_warns(session, WARNING_MISSING))
        report("U+%04X%s: no glyph, so shown as '?'%s", (unsigned)repertoire->first_missing,
               missing > 1 ? " and more" : "", remedy);
    return 0;
}

void strings_note_cut(struct session *session, const struct call *call, bool cut)
{
    if (cut && session_warns(session, WARNING_CUT))
        report("%s: cut, because it does not fit", call->command->name);
}

static void write_page(struct plan *plan, const void *data)
{
    scene_write(plan_edit(plan), data);
}

int strings_show(struct session *session, const struct page *page, struct error *error)
{
    return session_edit(session, write_page, page, sizeof *page, error);
}
