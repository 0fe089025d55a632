/* screenshot. */
#include "cli/commands/commands.h"

#include "cli/report.h"
#include "image/formats.h"
#include "st7920/compose.h"
#include "st7920/glass.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define WATCH_PERIOD (50 * MILLISECOND)

enum format { FORMAT_BLOCKS, FORMAT_BRAILLE, FORMAT_PBM, FORMAT_PNG, FORMAT_TEXT };
enum { MAX_SCALE = 32 };

struct shot {
    struct session *session;
    const char *path; /* NULL for standard output */
    int format, scale;
    struct memory memory;
    struct chip chip;
};

/* Appends the character that starts in a cell, and returns how many cells it takes. The chip says
 * what is there; the scene only names what is drawn, and which look-alike was typed. */
static int print_cell(const struct shot *shot, struct position at, struct buffer *out)
{
    const struct geometry *geometry = shot->session->geometry;
    const struct scene *scene = &shot->memory.scene;
    const int index =
        glass_cell(geometry->rotated ? &scene->modes : &shot->chip.modes, geometry, at);
    const struct cell *meant =
        &scene->cells[2 * source_word(scene, geometry, index / 2) + index % 2];
    const unsigned word = shot->chip.ddram[index / 2];
    const bool wide = word_is_wide(word);
    const unsigned code = wide ? word : index % 2 ? word & 0xFF : word >> 8;
    const unsigned meant_code = wide ? (unsigned)meant[0].code << 8 | meant[1].code : meant->code;
    if (meant->character && (geometry->rotated || meant_code == code)) {
        character_print(out, meant->character);
        return 1 + meant->wide;
    }
    uint32_t character = rom_character(&shot->session->letters.rom, code);
    if (glyph_slot(word) >= 0)
        character = FIRST_USER_GLYPH + (uint32_t)glyph_slot(word);
    character_print(out, character ? character : 0xFFFD);
    return 1 + wide;
}

static void print_text(const struct shot *shot, struct buffer *out)
{
    const struct geometry *geometry = shot->session->geometry;
    for (int row = 0; row < geometry_rows(geometry); row++) {
        for (int column = 0;
             glass_is_lit(&shot->chip.modes) && column < geometry_columns(geometry);)
            column += print_cell(shot, (struct position){row, column}, out);
        while (out->size && buffer_text(out)[out->size - 1] == ' ')
            buffer_truncate(out, out->size - 1);
        buffer_add_byte(out, '\n');
    }
}

static int print_picture(const struct shot *shot, struct buffer *out, struct error *error)
{
    struct session *session = shot->session;
    struct bitmap dots;
    glass_render(&shot->chip, session->geometry,
                 (struct rom_face){letters_draw_code, &session->letters}, &dots);
    const struct unifont *font = &session->letters.font;
    if (font->opened && !font->text && session_notices(session, NOTICE_MISSING))
        report("%s: not found, so the ROM's characters are left out; install the package unifont",
               font->path);

    struct image image;
    image_enlarge(&image, &dots, session->geometry->size, shot->scale);
    int status = 0;
    if (shot->format == FORMAT_PNG)
        status = png_write(&image, out, error);
    else if (shot->format == FORMAT_PBM)
        netpbm_write(&image, out);
    else
        (shot->format == FORMAT_BLOCKS ? blocks_write : braille_write)(&image, out);
    image_free(&image);
    return status;
}

static int take(struct shot *shot, struct buffer *out, struct error *error)
{
    buffer_truncate(out, 0);
    if (session_look(shot->session, &shot->memory, &shot->chip, error))
        return error->status;
    if (shot->format != FORMAT_TEXT)
        return print_picture(shot, out, error);
    print_text(shot, out);
    return 0;
}

static int deliver(const struct shot *shot, const struct buffer *content, bool watching,
                   struct error *error)
{
    FILE *file = shot->path ? fopen(shot->path, "we") : stdout;
    if (!file)
        return error_from_errno(error, EX_IOERR, shot->path);
    if (watching && isatty(fileno(file)))
        fputs("\033[H\033[J", file);
    const bool written = fwrite(content->data, 1, content->size, file) == content->size;
    if ((shot->path ? fclose(file) : fflush(file)) != 0 || !written)
        return error_from_errno(error, EX_IOERR, shot->path ? shot->path : "standard output");
    return 0;
}

/* Blocks take a column for each dot and two for the frame, and are unreadable once they wrap. */
static enum format terminal_format(const struct shot *shot)
{
    struct winsize window;
    const bool known = ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col;
    const int needed = shot->session->geometry->size.width * shot->scale + 2;
    return known && window.ws_col < needed ? FORMAT_BRAILLE : FORMAT_BLOCKS;
}

static enum format default_format(const struct shot *shot)
{
    if (!shot->path)
        return isatty(STDOUT_FILENO) ? terminal_format(shot) : FORMAT_PBM;
    const char *suffix = strrchr(shot->path, '.');
    if (suffix && strcasecmp(suffix, ".png") == 0)
        return FORMAT_PNG;
    return suffix && strcasecmp(suffix, ".txt") == 0 ? FORMAT_TEXT : FORMAT_PBM;
}

int run_screenshot(struct session *session, const struct call *call, struct error *error)
{
    struct shot shot = {
        session, call->count && strcmp(call->args[0], "-") != 0 ? call->args[0] : NULL, .scale = 1};
    if (call_number(call, OPT_SCALE, 1, MAX_SCALE, &shot.scale, error))
        return error->status;
    shot.format = (int)default_format(&shot);
    if (call_choice(call, OPT_FORMAT, &shot.format, error))
        return error->status;

    const bool watching = call->options[OPT_WATCH];
    struct buffer contents[2] = {0};
    int status = 0;
    for (int turn = 0; !status; turn ^= 1) {
        const struct buffer *now = &contents[turn], *before = &contents[turn ^ 1];
        status = take(&shot, &contents[turn], error);
        if (!status && (now->size != before->size ||
                        memcmp(buffer_text(now), buffer_text(before), now->size) != 0))
            status = deliver(&shot, now, watching, error);
        if (!watching)
            break;
        clock_wait_until(clock_now() + WATCH_PERIOD);
    }
    buffer_free(&contents[0]);
    buffer_free(&contents[1]);
    return status;
}
