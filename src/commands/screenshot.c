/* screenshot: gives what the panel shows, as a picture or as text. */
#include "cli/command.h"
#include "cli/types.h"
#include "panel/plan/compose.h"
#include "render/image/codecs.h"
#include "session/loop.h"
#include "session/session.h"
#include "st7920/glass.h"

#include <strings.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define WATCH_PERIOD (50 * MILLISECOND)

enum { MAX_SCALE = 32, REPLACEMENT_CHARACTER = 0xFFFD };
enum format { FORMAT_BLOCKS, FORMAT_BRAILLE, FORMAT_PBM, FORMAT_PNG, FORMAT_TEXT, FORMAT_UNSAID };

static const char *const format_names[] = {
    [FORMAT_BLOCKS] = "blocks", [FORMAT_BRAILLE] = "braille", [FORMAT_PBM] = "pbm",
    [FORMAT_PNG] = "png",       [FORMAT_TEXT] = "text",       NULL};

struct options {
    enum format format;
    int scale;
    bool watch;
    const char *path;
};

static const struct option_spec option_table[] = {
    {
        .name = "format",
        AS_CHOICE(struct options, format, format_names),
        .unsaid = FORMAT_UNSAID,
        .doc = "Instead of what FILE's suffix says",
    },
    {
        .name = "scale",
        AS_INTEGER(struct options, scale, 1, MAX_SCALE),
        .usual = "1",
        .doc = "N by N pixels for each dot",
    },
    {
        .name = "watch",
        AS_SWITCH(struct options, watch),
        .doc = "Show it again whenever it changes",
    },
    {0},
};

static const struct option_spec argument_table[] = {
    {AS_FILE(struct options, path), .optional = true},
    {0},
};

struct shot {
    struct task task;
    const char *path; /* NULL for standard output */
    enum format format;
    int scale;
    struct state state;
    struct chip chip;
    bool watching;
    struct buffer last; /* that was delivered */
};

/* The code that a DDRAM word shows in one of its two cells. */
static unsigned code_in_word(unsigned word, int half)
{
    if (word_is_wide(word))
        return word;
    return half == 0 ? word >> 8 : word & 0xFF;
}

static uint32_t character_of_code(struct rom *rom, unsigned word, unsigned code)
{
    if (glyph_slot(word) >= 0)
        return FIRST_USER_GLYPH + (uint32_t)glyph_slot(word);
    const uint32_t character = rom_character(rom, code);
    return character ? character : REPLACEMENT_CHARACTER;
}

/* Appends the character that starts in a cell, and returns how many cells it takes. The chip says
 * what is there; the scene only names what is drawn, and which look-alike was typed. */
static int print_cell(const struct shot *shot, struct position at, struct buffer *out)
{
    struct session *session = shot->task.session;
    const struct geometry *geometry = session->geometry;
    const struct scene *scene = &shot->state.scene;
    const bool turned = geometry->turn != TURN_0;
    struct modes modes = turned ? scene->modes : shot->chip.modes;
    if (!scene->modes.scroll) /* --chip-scroll moves the address, but not the picture */
        modes.scroll = 0;
    const int index = shown_cell(geometry, &modes, at);
    const struct cell *meant = &scene->cells[2 * source_word(scene, index / 2) + index % 2];
    const int meant_columns = meant->wide ? 2 : 1;

    const struct rect place = rect_make(at.column * CELL_WIDTH, at.row * CELL_HEIGHT,
                                        meant_columns * CELL_WIDTH, CELL_HEIGHT);
    if (!rect_is_empty(rect_intersect(place, scene_covered(scene)))) {
        buffer_print(out, "%*s", meant_columns, "");
        return meant_columns;
    }

    const unsigned word = shot->chip.ddram[address_of_word(geometry, index / 2)];
    const bool wide = word_is_wide(word);
    const unsigned code = code_in_word(word, index % 2);
    const unsigned meant_code = wide ? (unsigned)meant[0].code << 8 | meant[1].code : meant->code;
    if (meant->character && (turned || meant_code == code)) {
        character_print(out, meant->character);
        for (int i = 0; i < CELL_MARKS && meant->marks[i]; i++)
            character_print(out, meant->marks[i]);
        return meant_columns;
    }
    character_print(out, character_of_code(&session->fonts.rom, word, code));
    return wide ? 2 : 1;
}

static void print_text(const struct shot *shot, struct buffer *out)
{
    const struct geometry *geometry = shot->task.session->geometry;
    const int columns = glass_is_lit(&shot->chip.modes) ? geometry->columns : 0;
    for (struct position at = {0}; at.row < geometry->rows; at.row++) {
        at.column = 0;
        while (at.column < columns)
            at.column += print_cell(shot, at, out);
        while (buffer_ends_with(out, " "))
            buffer_truncate(out, out->size - 1);
        buffer_add_byte(out, '\n');
    }
}

static int print_picture(const struct shot *shot, struct buffer *out, struct error *error)
{
    struct session *session = shot->task.session;
    struct canvas dots;
    glass_render(&shot->chip, session->geometry,
                 (struct rom_face){.draw = font_set_draw_code, .context = &session->fonts}, &dots);
    const struct unifont *font = &session->fonts.unifont;
    if (font->opened && !font->text)
        session_warn(
            session, WARNING_MISSING,
            "%s: not found, so the ROM's characters are left out; install the package unifont",
            font->path);

    struct image image;
    image_enlarge(&image, &dots, shot->scale);
    int status = 0;
    if (shot->format == FORMAT_PNG)
        status = png_write(&image, out, error);
    else if (shot->format == FORMAT_PBM)
        netpbm_write(&image, out);
    else if (shot->format == FORMAT_BLOCKS)
        blocks_write(&image, out);
    else
        braille_write(&image, out);
    image_free(&image);
    return status;
}

static int take(struct shot *shot, struct buffer *out, struct error *error)
{
    if (session_look(shot->task.session, &shot->state, &shot->chip, error))
        return error->status;
    if (shot->format != FORMAT_TEXT)
        return print_picture(shot, out, error);
    print_text(shot, out);
    return 0;
}

static int deliver(const struct shot *shot, const struct buffer *content, struct error *error)
{
    FILE *file = shot->path ? fopen(shot->path, "we") : stdout;
    if (!file)
        return error_from_errno(error, EX_IOERR, shot->path);
    if (shot->watching && isatty(fileno(file)))
        fputs("\033[H\033[J", file);
    const bool written = fwrite(content->data, 1, content->size, file) == content->size;
    const int finished = shot->path ? fclose(file) : fflush(file);
    if (!written || finished != 0)
        return error_from_errno(error, EX_IOERR, shot->path ? shot->path : "standard output");
    return 0;
}

/* Blocks take a column for each dot, a row for two, and a frame. They are unreadable once they
 * wrap, and their top is lost if they scroll. */
static enum format terminal_format(const struct shot *shot)
{
    enum { FRAME = 2, CURSOR_ROW = 1 };
    struct winsize window;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) != 0)
        return FORMAT_BLOCKS;
    const struct size size = shot->task.session->geometry->size;
    const int rows = (size.height * shot->scale + 1) / 2 + FRAME + CURSOR_ROW;
    const bool is_too_narrow = window.ws_col && window.ws_col < size.width * shot->scale + FRAME;
    const bool is_too_low = shot->watching && window.ws_row && window.ws_row < rows;
    return is_too_narrow || is_too_low ? FORMAT_BRAILLE : FORMAT_BLOCKS;
}

static enum format default_format(const struct shot *shot)
{
    if (!shot->path)
        return isatty(STDOUT_FILENO) ? terminal_format(shot) : FORMAT_PBM;
    const char *dot = strrchr(shot->path, '.');
    const char *suffix = dot ? dot + 1 : "";
    if (strcasecmp(suffix, "png") == 0)
        return FORMAT_PNG;
    if (strcasecmp(suffix, "txt") == 0)
        return FORMAT_TEXT;
    if (word_index(WORDS("jpg", "jpeg", "gif", "bmp", "webp", "svg", "tif", "tiff", "xbm", "xpm",
                         "ico", "pdf", "heic", "avif"),
                   suffix) >= 0)
        session_warn(shot->task.session, WARNING_GUESSED,
                     "%s: written as PBM, whatever its name; a name that ends in .png gives PNG",
                     shot->path);
    return FORMAT_PBM;
}

static int step(struct task *task, struct error *error)
{
    struct shot *shot = (struct shot *)task;
    struct buffer now = {0};
    int status = take(shot, &now, error);
    if (!status && !buffers_equal(&now, &shot->last))
        status = deliver(shot, &now, error);
    buffer_free(&shot->last);
    shot->last = now;
    task->done = !shot->watching;
    task->due = clock_now() + WATCH_PERIOD;
    return status;
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    struct shot shot = {
        .task = {.session = session, .step = step},
        .format = options->format,
        .scale = options->scale,
        .watching = options->watch,
    };
    if (options->path && strcmp(options->path, "-") != 0)
        shot.path = options->path;
    if (shot.format == FORMAT_UNSAID)
        shot.format = default_format(&shot);
    const int status = loop_run(&shot.task, error);
    buffer_free(&shot.last);
    return status;
}

const struct command screenshot_command = {
    .name = "screenshot",
    .group = GROUP_CHECK,
    .summary = "Show or save what the panel shows",
    .example = "lcd screenshot --scale 4 panel.png",
    .options = option_table,
    .arguments = argument_table,
    .size = sizeof(struct options),
    .alone = true,
    .run = run,
};
