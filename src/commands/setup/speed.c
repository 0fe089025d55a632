#include "commands/setup/speed.h"

#include "cli/ask.h"
#include "cli/script.h"
#include "wire/hookup.h"

#include <stdio.h>

#define ALL_DOTS_ON "draw --fill rect 0,0 256x64"

/* Keeps the value that is on trial if the user says that all is well, and else the safe one. */
static int judge_trial(struct interview *interview, enum setting id, const char *question,
                       const char *safe, struct error *error)
{
    bool is_right;
    if (ask_yes(question, NULL, &is_right, error))
        return error->status;
    interview_answer(interview, id, is_right ? interview->trial[id] : safe);
    interview->trial[id] = NULL;
    /* A chip that has lost bytes may be in any state. */
    return interview_run(interview, "init", error);
}

/* Each word of the graphics changes twice, so a byte that is lost leaves a mark. */
static int try_fast(struct interview *interview, struct error *error)
{
    interview->trial[SETTING_TIMING] = "fast";
    if (interview_run(interview, "clear\n" ALL_DOTS_ON, error))
        return error->status;
    if (interview_run(interview, "testcard", error))
        return error->status;
    return judge_trial(interview, SETTING_TIMING,
                       "This card was sent with fast timing. Is it as clean as the first?",
                       "standard", error);
}

/* Fills each row with a digit, as graphics. */
static int show_digits(struct interview *interview, int first, struct error *error)
{
    const struct geometry geometry = interview->settings.panel.geometry;
    struct buffer lines = {0};
    buffer_add_text(&lines, "clear\n");
    for (int row = 0; row < geometry.rows; row++) {
        buffer_print(&lines, "draw text 0,%d ", row * CELL_HEIGHT);
        for (int column = 0; column < geometry.columns; column++)
            buffer_print(&lines, "%d", first + row);
        buffer_add_byte(&lines, '\n');
    }
    const int status = interview_run(interview, lines.data, error);
    buffer_free(&lines);
    return status;
}

static int try_scroll(struct interview *interview, struct error *error)
{
    interview->trial[SETTING_CHIP_SCROLL] = "off";
    /* A raw byte has the hidden rows blanked. Else scrolling would save too little to be chosen. */
    if (interview_run(interview, "clear\nraw 80", error) || show_digits(interview, 1, error))
        return error->status;
    interview->trial[SETTING_CHIP_SCROLL] = "on";
    if (show_digits(interview, 2, error))
        return error->status;
    const char *question = interview->settings.panel.geometry.rows == 2
                               ? "The chip has scrolled. Are the rows all 2s, and then all 3s?"
                               : "The chip has scrolled. Are the rows all 2s, 3s, 4s and then 5s?";
    return judge_trial(interview, SETTING_CHIP_SCROLL, question, "off", error);
}

static int milliseconds(int64_t time)
{
    return (int)((time + MILLISECOND / 2) / MILLISECOND);
}

static void print_move(const struct panel *panel, enum pin pin)
{
    struct buffer line = {0};
    hookup_name_pin(pin, &line);
    buffer_add_text(&line, ", to ");
    hookup_print_spi_pin(&panel->settings->wiring, pin, panel->pins->on_header, &line);
    fprintf(stderr, "  the module's %s\n", buffer_text(&line));
    buffer_free(&line);
}

/* `least` is what the chip itself needs. */
static void advise_spi(const struct panel *panel, int64_t least)
{
    fprintf(stderr, "GPIO calls set that pace. On SPI it would take about %d ms",
            milliseconds(least));
    /* Before the Pi 5, an idle processor slows the SPI clock. */
    if (panel->pins->on_header && strcmp(panel->pins->label, LABEL_PI_5) != 0)
        fprintf(stderr, ", or %d while the Pi idles", milliseconds(least * 5 / 2));
    fputs(".\nFor that, turn SPI on (raspi-config), move two wires, and run 'lcd setup' again:\n",
          stderr);
    print_move(panel, PIN_SID);
    print_move(panel, PIN_SCLK);
}

static int time_frame(struct session *session, struct error *error)
{
    const struct panel_settings *settings = &session->settings->panel;
    if (script_run(session, "clear\n" ALL_DOTS_ON, error) || session_show(session, error))
        return error->status;
    session->batching = true;
    if (script_run(session, "clear", error))
        return error->status;
    struct buffer ops = {0};
    const int64_t start = clock_now();
    const int status = session_flush(session, &ops, error);
    const int64_t taken = clock_now() - start;
    const int64_t least =
        timing_total(timing_get(settings->profile), ops.data, BUFFER_COUNT(&ops, struct op));
    buffer_free(&ops);
    if (status)
        return status;
    fprintf(stderr, "A whole picture takes %d ms.\n", milliseconds(taken));
    /* At slow timing, the bus rests between bytes on SPI too, so it takes more than the least. */
    const int64_t limit = settings->profile == TIMING_SLOW ? least * 4 : least * 3 / 2;
    if (settings->wiring.bus == BUS_SERIAL && taken > limit)
        advise_spi(&session->panel, least);
    return 0;
}

static int measure(struct interview *interview, struct error *error)
{
    interview->trial[SETTING_CHIP_SCROLL] = "off";
    const int load_status = interview_load(interview, error);
    interview->trial[SETTING_CHIP_SCROLL] = NULL;
    if (load_status)
        return load_status;
    struct session session;
    session_init(&session, &interview->settings);
    const int status = time_frame(&session, error);
    session_close(&session);
    return status;
}

int find_speed(struct interview *interview, struct error *error)
{
    /* A flag has settled the timing, or this panel needs even more time than the standard. */
    const bool timing_is_known =
        interview->answers[SETTING_TIMING].size || interview->settings.panel.profile == TIMING_SLOW;
    if (!timing_is_known && try_fast(interview, error))
        return error->status;
    if (try_scroll(interview, error))
        return error->status;
    return panel_is_virtual(&interview->settings.panel) ? 0 : measure(interview, error);
}
