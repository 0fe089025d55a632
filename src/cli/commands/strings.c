#include "cli/commands/strings.h"

#include "cli/report.h"

#include <string.h>

int strings_need_font(struct session *session, struct error *error)
{
    if (unifont_is_installed(&session->letters.font))
        return 0;
    return FAIL(error, EX_UNAVAILABLE,
                "%s: not found, and this text is drawn from it; install the package unifont",
                session->letters.font.path);
}

int strings_decode(struct session *session, const struct call *call, const struct buffer *bytes,
                   const char *name, uint64_t offset, struct text *text, struct error *error)
{
    /* One bad line must not end a log that has been followed for months. */
    const bool lenient = call->options[OPT_FOLLOW] && !call->options[OPT_STRICT];
    const struct text_options options = {session->letters.rom.kind, call->options[OPT_ESCAPES],
                                         lenient};
    if ((session->letters.all_drawn && strings_need_font(session, error)) ||
        text_decode(text, bytes, name, offset, &options, error))
        return error->status;
    if (text->reading == READ_AS_ROM && session_notices(session, NOTICE_GUESSED))
        report("%s: not UTF-8, so taken as %s", name, rom_encoding(options.rom));
    if (text->reading == READ_IN_PART && session_notices(session, NOTICE_GUESSED))
        report("%s: bytes that are not UTF-8 are shown as '?'; see --encoding", name);
    return 0;
}

int strings_read(struct session *session, const struct call *call, char *const *args, int count,
                 struct text *text, struct error *error)
{
    *text = (struct text){0};
    struct reader reader;
    struct buffer joined = {0}, bytes = {0};
    for (int i = 0; i < count; i++)
        buffer_print(&joined, "%s%s", i ? " " : "", args[i]);
    if (count)
        reader_open_memory(&reader, "the text", joined.data, joined.size);
    else if (session_open_input(session, &reader, NULL, error))
        return error->status;

    int status = reader_decode(&reader, call->options[OPT_ENCODING], error);
    const uint64_t offset = reader_offset(&reader);
    if (!status) {
        reader_allow(&reader, TEXT_LIMIT, TEXT_LIMIT_NAME);
        reader_rest(&reader, &bytes);
        status = reader_check(&reader, error);
    }
    if (!status)
        status = strings_decode(session, call, &bytes, reader.name, offset, text, error);
    reader_close(&reader);
    buffer_free(&joined);
    buffer_free(&bytes);
    return status;
}

int strings_check(struct session *session, const struct call *call, struct error *error)
{
    struct letters *letters = &session->letters;
    const int missing = letters->missing;
    letters->missing = 0;
    if (!missing)
        return 0;
    const char *remedy =
        unifont_is_installed(&letters->font) ? "" : "; install the package unifont";
    if (call->options[OPT_STRICT])
        return FAIL(error, EX_DATAERR, "U+%04X: no glyph%s", (unsigned)letters->first_missing,
                    remedy);
    if (session_notices(session, NOTICE_MISSING))
        report("U+%04X%s: no glyph, so shown as '?'%s", (unsigned)letters->first_missing,
               missing > 1 ? " and more" : "", remedy);
    return 0;
}

static void write_page(struct plan *plan, const void *data)
{
    scene_write(plan_edit(plan), data);
}

int strings_show(struct session *session, const struct page *page, struct error *error)
{
    return session_edit(session, write_page, page, sizeof *page, error);
}
