#include "render/text/breaks.h"

#include "base/library.h"
#include "sonames.h"

#include <linebreak.h>
#include <stdlib.h>

#define CALLS(X) X(init_linebreak) X(set_linebreaks_utf32)

int text_find_breaks(struct text *text, struct error *error)
{
    /* Old versions take U+FFFF for the end of the text, and abort. */
    enum { SOME_HAN = 0x4E00, NO_CHARACTER = 0xFFFF };
    static const char *const names[] = {CALLS(LIBRARY_NAME) NULL};
    struct {
        CALLS(LIBRARY_POINTER)
    } lib;
    if (library_load(LIBUNIBREAK, names, &lib, error))
        return error->status;
    utf32_t *characters = must_allocate(text->count * sizeof *characters);
    char *verdicts = must_allocate(text->count);
    for (size_t i = 0; i < text->count; i++) {
        const uint32_t character = text->chars[i].character;
        const bool is_unicode = character < CHARACTER_ROM_CODE && character != NO_CHARACTER;
        characters[i] = is_unicode ? character : SOME_HAN;
    }
    lib.init_linebreak();
    if (text->count)
        lib.set_linebreaks_utf32(characters, text->count, "", verdicts);
    for (size_t i = 0; i < text->count; i++)
        if (verdicts[i] == LINEBREAK_ALLOWBREAK)
            text->chars[i].breaks = true;
    free(characters);
    free(verdicts);
    return 0;
}

struct row row_take(const struct ruler *ruler, const struct text *text, size_t start, int left,
                    int right, bool at_words)
{
    struct row row = {.start = start, .end = start, .wrapped = true};
    struct row at_break = row;
    size_t at = start;
    for (int x = left; at < text->count && text->chars[at].character != '\n';) {
        const bool blank = text_is_blank(text, at);
        if (!blank || x <= right) /* blanks may hang over the edge */
            x = ruler->advance(ruler->context, text, at, x);
        if (!blank && x > right && at > start) {
            row.next = at;
            row.split = at_break.end == start;
            return at_words && !row.split ? at_break : row;
        }
        at = text_next(text, at);
        if (!blank)
            row.end = at;
        if (text->chars[at - 1].breaks)
            at_break = (struct row){.start = start, .end = row.end, .next = at, .wrapped = true};
    }
    return (struct row){.start = start, .end = row.end, .next = at + 1};
}
