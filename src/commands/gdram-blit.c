/* gdram-blit: shows images from files or a pipe, one after another. */
#include "cli/loop.h"
#include "cli/report.h"
#include "cli/values.h"
#include "options/box.h"
#include "options/pictures.h"

#include <sys/stat.h>
#include <unistd.h>

static const struct option_spec at = {
    "at", "X,Y", .doc = "Where the top left corner goes; clipped at the edges"};
static const struct option_spec fps = {"fps", "N",
                                       .doc = "Show N images a second, skipping some if need be"};

/* Even when decoding alone is too slow for the rate, something is shown this often. */
#define LONGEST_SKIP (250 * MILLISECOND)

struct player {
    struct task task;
    struct picture_settings settings;
    struct rect box;
    bool covers_box;
    struct image_stream stream;
    bool more_files;
    bool clears;    /* with the first frame of each file */
    bool has_frame; /* that waits for its time */
    struct fitted frame;
    int64_t period; /* 0 for as fast as the bus goes */
    int64_t due, last_shown;
    long shown, skipped;
    struct progress progress;
};

static void on_read(void *context, uint64_t taken)
{
    struct player *player = context;
    if (!player->shown)
        progress_show(&player->progress, "reading the image: %.1f MB", (double)taken / 1e6);
}

/* Sets when this frame is due. Returns false if the next one is due already, and has come. */
static bool is_worth_showing(struct player *player)
{
    if (!player->period || !player->shown)
        return true;
    player->due += player->period;
    const int64_t now = clock_now();
    if (now < player->due + player->period)
        return true;
    if (image_stream_is_ahead(&player->stream) ||
        (player->more_files && player->stream.reader->ended))
        return now - player->last_shown > LONGEST_SKIP;
    player->due = now; /* the source is the slow one, so there is nothing to catch up with */
    return true;
}

static int paint(const struct player *player, struct error *error)
{
    const struct fitted *frame = &player->frame;
    if (player->covers_box) {
        struct canvas ink;
        canvas_init(&ink, player->box.size);
        canvas_paste(&ink, frame->at, &frame->ink);
        return box_show(player->task.session, player->box, &ink, error);
    }
    struct stencil stencil;
    stencil_place(&stencil, player->box.size, frame->at, &frame->ink, player->settings.blend);
    return box_paint(player->task.session, player->box.at, &stencil, error);
}

static int show(struct player *player, struct error *error)
{
    struct session *session = player->task.session;
    if ((player->clears && box_clear_all(session, error)) || paint(player, error) ||
        session_show(session, error))
        return error->status;
    player->clears = false;
    player->last_shown = clock_now();
    /* The first frame may have had to start the panel, so the pace counts from its end. */
    if (!player->shown++)
        player->due = player->last_shown;
    if (player->shown > 1)
        progress_show(&player->progress, "%ld frames shown, %ld skipped", player->shown,
                      player->skipped);
    return 0;
}

/* Shows the frame that is due, and decodes the next. */
static int step(struct task *task, struct error *error)
{
    struct player *player = (struct player *)task;
    if (player->has_frame && show(player, error))
        return error->status;
    player->has_frame = false;
    task->done = player->stream.format && !image_stream_continues(&player->stream);
    if (task->done)
        return 0;
    struct image image;
    const int status = image_stream_read(&player->stream, &image, error);
    player->has_frame = !status && is_worth_showing(player);
    if (player->has_frame)
        image_fit(&image, &player->settings.fitting, &player->frame);
    player->skipped += !player->has_frame;
    task->due = player->due;
    image_free(&image);
    return status;
}

static int play_file(struct player *player, const char *path, bool more_files, struct error *error)
{
    struct reader reader;
    if (session_open_input(player->task.session, &reader, path, error))
        return error->status;
    reader.on_read = on_read;
    reader.context = player;
    player->stream = (struct image_stream){&reader, player->settings.array_size, .format = NULL};
    player->more_files = more_files;
    player->clears = player->settings.clear;
    player->task = (struct task){player->task.session, .step = step};
    const int status = loop_run(&player->task, error);
    if (player->stream.junk) {
        progress_erase(&player->progress);
        report("%s: what follows the last image is no image, and was ignored", reader.name);
    }
    reader_close(&reader);
    return status;
}

/* Files are decoded once in advance, so that a bad one is refused before anything is shown. A pipe
 * can be read only once, and a long film would be late. */
static int check_file(const struct player *player, const char *path, bool only_one,
                      struct error *error)
{
    enum { SHORT_FILE = MIB };
    struct stat info;
    if (strcmp(path, "-") == 0)
        return 0;
    if (stat(path, &info) != 0 || access(path, R_OK) != 0)
        return error_from_errno(error, EX_NOINPUT, path);
    if ((!S_ISREG(info.st_mode) && !S_ISDIR(info.st_mode)) || only_one)
        return 0;
    struct reader reader;
    if (reader_open(&reader, path, error))
        return error->status;
    struct image_stream stream = {&reader, player->settings.array_size, .format = NULL};
    int status;
    do {
        struct image image;
        status = image_stream_read(&stream, &image, error);
        image_free(&image);
    } while (!status && info.st_size <= SHORT_FILE && image_stream_continues(&stream));
    reader_close(&reader);
    return status;
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    struct player player = {.task.session = session};
    struct fitting *fitting = &player.settings.fitting;
    double rate = 0;
    if (box_read(session, call, &player.box, error) ||
        pictures_read_options(call, player.box.size, &player.settings, error) ||
        (call_option(call, &at) && parse_point(call_option(call, &at), &fitting->at, error)) ||
        call_real(call, &fps, 0.001, 1000, &rate, error))
        return error->status;
    if (!player.box.size.width)
        return 0;
    player.covers_box = call_option(call, &box_option) && player.settings.blend == BLEND_COPY;
    fitting->placed = call_option(call, &at);
    if (rate > 0 && session->batching)
        return FAIL(error, EX_USAGE, "--fps: cannot be part of a batch");
    player.period = rate > 0 ? (int64_t)((double)SECOND / rate) : 0;
    for (int i = 0; i < call->count; i++)
        if (check_file(&player, call->args[i], call->count == 1, error))
            return error->status;

    progress_start(&player.progress);
    int status = call->count ? 0 : play_file(&player, NULL, false, error);
    for (int i = 0; i < call->count && !status; i++)
        status = play_file(&player, call->args[i], i + 1 < call->count, error);
    progress_erase(&player.progress);
    return status;
}

const struct command gdram_blit_command = {
    .name = "gdram-blit",
    .known_as = "image|img|picture|photo|bitmap|show|play|.png|.pbm|.bmp|.jpg|.jpeg|.gif|.xbm",
    .group = GROUP_PICTURES,
    .args = "[FILE...]",
    .summary = "Show images from files or standard input",
    .example = "pbmtext Hi | lcd gdram-blit --at 10,20",
    .details = "Reads Netpbm, PNG, BMP, XBM, and byte arrays in C or assembler.",
    .options = OPTIONS(&box_option, &at, &fps, &picture_options),
    .run = run,
};
