/* screenshot: gives what the panel shows, as a picture or as text. */
#include "panel/plan/compose.h"
#include "render/image/formats.h"
#include "session/loop.h"
#include "session/report.h"
#include "st7920/glass.h"

#include <strings.h>
#include <sys/ioctl.h>
#include <unistd.h>

static const struct option_spec format = {.name = "format",
                                          .value = "blocks|braille|pbm|png|text",
                                          .doc = "Instead of what FILE's suffix says"};
static const struct option_spec scale = {
    .name = "scale", .value = "N", .doc = "N by N pixels for each dot"};
static const struct option_spec watch = {.name = "watch",
                                         .doc = "Show it again whenever it changes"};

#define WATCH_PERIOD (50 * MILLISECOND)

enum format { FORMAT_BLOCKS, FORMAT_BRAILLE, FORMAT_PBM, FORMAT_PNG, FORMAT_TEXT };
enum { MAX_SCALE = 32 };

struct shot {
    struct task task;
    const char *path; /* NULL for standard output */
    int format, scale;
    struct state state;
    struct chip chip;
    bool watching;
    struct buffer last; /* that was delivered */
};

/* Appends the character that starts in a cell, and returns how many cells it takes. The chip says
 * what is there; the scene only names what is drawn, and which look-alike was typed. */
static int print_cell(const struct shot *shot, struct position at, struct buffer *out)
{
    const struct geometry *geometry = shot->task.session->geometry;
    const struct scene *scene = &shot->state.scene;
    const bool turned = geometry->turn != TURN_0;
    const int index = shown_cell(geometry, turned ? &scene->modes : &shot->chip.modes, at);
    const struct cell *meant = &scene->cells[2 * source_word(scene, index / 2) + index % 2];
    const unsigned word = shot->chip.ddram[address_of_word(geometry, index / 2)];
    const bool wide = word_is_wide(word);
    const unsigned code = wide ? word : index % 2 ? word & 0xFF : word >> 8;
    const unsigned meant_code = wide ? (unsigned)meant[0].code << 8 | meant[1].code : meant->code;
    const struct rect place = {.at = {at.column * CELL_WIDTH, at.row * CELL_HEIGHT},
                               .size = {CELL_WIDTH * (1 + meant->wide), CELL_HEIGHT}};
    if (rect_intersect(place, scene_covered(scene)).size.width) {
        buffer_print(out, "%*s", 1 + meant->wide, "");
        return 1 + meant->wide;
    }
    if (meant->character && (turned || meant_code == code)) {
        character_print(out, meant->character);
        for (int i = 0; i < CELL_MARKS && meant->marks[i]; i++)
            character_print(out, meant->marks[i]);
        return 1 + meant->wide;
    }
    uint32_t character = rom_character(&shot->task.session->repertoire.rom, code);
    if (glyph_slot(word) >= 0)
        character = FIRST_USER_GLYPH + (uint32_t)glyph_slot(word);
    character_print(out, character ? character : 0xFFFD);
    return 1 + wide;
}

static void print_text(const struct shot *shot, struct buffer *out)
{
    const struct geometry *geometry = shot->task.session->geometry;
    for (int row = 0; row < geometry->rows; row++) {
        for (int column = 0; glass_is_lit(&shot->chip.modes) && column < geometry->columns;)
            column += print_cell(shot, (struct position){.row = row, .column = column}, out);
        while (out->size && buffer_text(out)[out->size - 1] == ' ')
            buffer_truncate(out, out->size - 1);
        buffer_add_byte(out, '\n');
    }
}

static int print_picture(const struct shot *shot, struct buffer *out, struct error *error)
{
    struct session *session = shot->task.session;
    struct canvas dots;
    glass_render(&shot->chip, session->geometry,
                 (struct rom_face){.draw = repertoire_draw_code, .context = &session->repertoire},
                 &dots);
    const struct unifont *font = &session->repertoire.unifont;
    if (font->opened && !font->text && session_warns(session, WARNING_MISSING))
        report("%s: not found, so the ROM's characters are left out; install the package unifont",
               font->path);

    struct image image;
    image_enlarge(&image, &dots, shot->scale);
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
    if ((shot->path ? fclose(file) : fflush(file)) != 0 || !written)
        return error_from_errno(error, EX_IOERR, shot->path ? shot->path : "standard output");
    return 0;
}

/* Blocks take a column for each dot and two for the frame, and are unreadable once they wrap. */
static enum format terminal_format(const struct shot *shot)
{
    struct winsize window;
    const bool known = ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col;
    const int needed = shot->task.session->geometry->size.width * shot->scale + 2;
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

static int step(struct task *task, struct error *error)
{
    struct shot *shot = (struct shot *)task;
    struct buffer now = {0};
    int status = take(shot, &now, error);
    if (!status && (now.size != shot->last.size ||
                    memcmp(buffer_text(&now), buffer_text(&shot->last), now.size) != 0))
        status = deliver(shot, &now, error);
    buffer_free(&shot->last);
    shot->last = now;
    task->done = !shot->watching;
    task->due = clock_now() + WATCH_PERIOD;
    return status;
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    struct shot shot = {.task = {.session = session, .step = step},
                        .path =
                            call->count && strcmp(call->args[0], "-") != 0 ? call->args[0] : NULL,
                        .scale = 1,
                        .watching = call_option(call, &watch)};
    if (call_number(call, &scale, 1, MAX_SCALE, &shot.scale, error))
        return error->status;
    shot.format = (int)default_format(&shot);
    if (call_choice(call, &format, &shot.format, error))
        return error->status;

    const int status = loop_run(&shot.task, error);
    buffer_free(&shot.last);
    return status;
}

const struct command screenshot_command = {
    .name = "screenshot",
    .group = GROUP_CHECK,
    .args = "[FILE]",
    .summary = "Show or save what the panel shows",
    .example = "lcd screenshot --scale 4 panel.png",
    .options = OPTIONS(&format, &scale, &watch),
    .alone = true,
    .run = run,
};
