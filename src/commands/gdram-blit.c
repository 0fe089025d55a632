/* gdram-blit: shows images from files or a pipe, one after another. */
#include "cli/values.h"
#include "session/box.h"
#include "session/loop.h"
#include "session/pictures.h"
#include "session/report.h"

#include <sys/stat.h>
#include <unistd.h>

static const struct option_spec at = {
    .name = "at", .value = "X,Y", .doc = "Where the top left corner goes; clipped at the edges"};
static const struct option_spec fps = {
    .name = "fps", .value = "N", .doc = "Show N images a second, skipping some if need be"};
static const struct option_spec loop = {
    .name = "loop", .value = "N", .doc = "Play all N times; 0 for ever", .since = 2};

/* Even when decoding alone is too slow for the rate, something is shown this often. */
#define LONGEST_SKIP (250 * MILLISECOND)
/* Between images that have no pace of their own, when they are looped. */
#define USUAL_DELAY (100 * MILLISECOND)

enum { MAX_FRAMES = 10000, MAX_PASSES = 1000000 };

struct frame {
    struct fitted fitted;
    bool clears;
    int64_t delay;
};

struct player {
    struct task task;
    struct picture_settings settings;
    struct rect box;
    bool covers_box;
    int64_t period; /* 0 for the images' own pace, or else as fast as the bus goes */
    int64_t due, last_shown;
    long shown, skipped;
    struct progress progress;

    /* A stream is shown as it is decoded. */
    struct image_stream stream;
    bool more_files;
    bool has_frame; /* that waits for its time */
    struct frame frame;

    /* An animation, and all that is looped, is first decoded whole, onto a reel of frames. */
    struct buffer reel;
    bool loops;
    int passes;
    int64_t place; /* on the reel, counting on through its passes */
};

static void on_read(void *context, uint64_t taken)
{
    struct player *player = context;
    if (!player->shown)
        progress_show(&player->progress, "reading the image: %.1f MB", (double)taken / 1e6);
}

static int paint(const struct player *player, const struct fitted *fitted, struct error *error)
{
    if (player->covers_box) {
        struct canvas ink;
        canvas_init(&ink, player->box.size);
        canvas_paste(&ink, fitted->at, &fitted->ink);
        return box_show(player->task.session, player->box, &ink, error);
    }
    struct stencil stencil;
    stencil_place(&stencil, player->box.size, fitted->at, &fitted->ink, player->settings.blend);
    return box_paint(player->task.session, player->box.at, &stencil, error);
}

static int show(struct player *player, const struct frame *frame, struct error *error)
{
    struct session *session = player->task.session;
    if ((frame->clears && box_clear_all(session, error)) || paint(player, &frame->fitted, error) ||
        session_show(session, error))
        return error->status;
    player->last_shown = clock_now();
    /* The first frame may have had to start the panel, so the pace counts from its end. */
    if (!player->shown++)
        player->due = player->last_shown;
    if (player->shown > 1)
        progress_show(&player->progress, "%ld frames shown, %ld skipped", player->shown,
                      player->skipped);
    return 0;
}

/* Shows the last frame whose time has come. */
static int step_reel(struct task *task, struct error *error)
{
    struct player *player = (struct player *)task;
    const struct frame *frames = player->reel.data;
    const int64_t count = (int64_t)(player->reel.size / sizeof *frames);
    const int64_t last = count == 1 || task->session->batching ? 0
                         : player->passes                      ? count * player->passes - 1
                                                               : INT64_MAX;
    while (player->place && player->place < last &&
           player->due + frames[player->place % count].delay <= clock_now()) {
        if (frames[player->place % count].clears && box_clear_all(task->session, error))
            return error->status;
        player->due += frames[player->place++ % count].delay;
        player->skipped++;
    }
    const struct frame *frame = &frames[player->place % count];
    if (show(player, frame, error))
        return error->status;
    task->done = player->place == last;
    task->due = player->due = (player->place++ ? player->due : player->last_shown) + frame->delay;
    return 0;
}

static int play_reel(struct player *player, struct error *error)
{
    player->task =
        (struct task){.session = player->task.session, .step = step_reel, .due = player->due};
    player->place = 0;
    const int status = loop_run(&player->task, error);
    player->due -= player->period; /* which the next file's first frame adds */
    buffer_free(&player->reel);
    return status;
}

static int add_to_reel(struct player *player, const struct image *image, struct error *error)
{
    struct frame *frame = &player->frame;
    if (player->reel.size == MAX_FRAMES * sizeof *frame)
        return READER_FAIL(player->stream.reader, error,
                           "more than the limit of %d frames in an animation or a loop",
                           MAX_FRAMES);
    image_fit(image, &player->settings.wishes.fitting, &frame->fitted);
    frame->delay = player->period ? player->period : image->delay ? image->delay : USUAL_DELAY;
    buffer_add(&player->reel, frame, sizeof *frame);
    frame->clears = false;
    return 0;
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

/* Shows the frame that is due, and decodes the next. */
static int step_stream(struct task *task, struct error *error)
{
    struct player *player = (struct player *)task;
    if (player->has_frame && show(player, &player->frame, error))
        return error->status;
    player->frame.clears &= !player->has_frame;
    player->has_frame = false;
    task->done = player->stream.format && !image_stream_continues(&player->stream);
    struct image image = {0};
    int status = task->done ? 0 : image_stream_read(&player->stream, &image, error);
    if (!task->done && !status && (player->loops || player->stream.animated)) {
        status = add_to_reel(player, &image, error);
    } else if (!task->done && !status) {
        if ((player->has_frame = is_worth_showing(player)))
            image_fit(&image, &player->settings.wishes.fitting, &player->frame.fitted);
        player->skipped += !player->has_frame;
    }
    task->due = player->due;
    image_free(&image);
    if (!status && player->stream.remarks.size) {
        progress_erase(&player->progress);
        pictures_pass_remarks(&player->stream);
    }
    return status;
}

static int play_file(struct player *player, const char *path, bool more_files, struct error *error)
{
    struct reader reader;
    if (session_open_input(player->task.session, &reader, path, error))
        return error->status;
    reader.on_read = on_read;
    reader.context = player;
    player->stream = (struct image_stream){
        .reader = &reader, .wishes = &player->settings.wishes, .format = NULL};
    player->more_files = more_files;
    player->frame.clears = player->settings.clear;
    player->task = (struct task){.session = player->task.session, .step = step_stream};
    int status = loop_run(&player->task, error);
    image_stream_free(&player->stream);
    reader_close(&reader);
    if (!status && player->reel.size && !(player->loops && more_files)) {
        player->due += player->shown ? player->period : 0;
        status = play_reel(player, error);
    }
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
    if ((!S_ISREG(info.st_mode) && !S_ISDIR(info.st_mode)) || only_one || player->loops)
        return 0;
    struct reader reader;
    if (reader_open(&reader, path, error))
        return error->status;
    struct image_stream stream = {
        .reader = &reader, .wishes = &player->settings.wishes, .format = NULL};
    int status;
    do {
        struct image image;
        status = image_stream_read(&stream, &image, error);
        image_free(&image);
    } while (!status && (info.st_size <= SHORT_FILE || stream.animated) &&
             image_stream_continues(&stream));
    image_stream_free(&stream);
    reader_close(&reader);
    return status;
}

static int read_options(struct player *player, const struct call *call, struct error *error)
{
    struct session *session = player->task.session;
    struct fitting *fitting = &player->settings.wishes.fitting;
    double rate = 0;
    if (box_read(session, call, &player->box, error) ||
        pictures_read_options(session, call, player->box.size, &player->settings, error) ||
        (call_option(call, &at) && parse_point(call_option(call, &at), &fitting->at, error)) ||
        call_real(call, &fps, 0.001, 1000, &rate, error) ||
        call_number(call, &loop, 0, MAX_PASSES, &player->passes, error))
        return error->status;
    player->covers_box = call_option(call, &box_option) && player->settings.blend == BLEND_COPY;
    player->period = rate > 0 ? (int64_t)((double)SECOND / rate) : 0;
    player->loops = call_option(call, &loop);
    fitting->placed = call_option(call, &at);
    if ((rate > 0 || player->loops) && session->batching)
        return FAIL(error, EX_USAGE, "%s: cannot be part of a batch",
                    player->loops ? "--loop" : "--fps");
    return 0;
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    struct player player = {.task.session = session, .passes = 1};
    int status = read_options(&player, call, error);
    if (status || !player.box.size.width)
        return status;
    for (int i = 0; i < call->count && !status; i++)
        status = check_file(&player, call->args[i], call->count == 1, error);
    progress_start(&player.progress);
    for (int i = 0; i < MAX(call->count, 1) && !status; i++)
        status = play_file(&player, call->args[i], i + 1 < call->count, error);
    progress_erase(&player.progress);
    buffer_free(&player.reel);
    return status;
}

const struct command gdram_blit_command = {
    .name = "gdram-blit",
    .known_as = "image|img|picture|photo|bitmap|show|play|.png|.pbm|.bmp|.jpg|.jpeg|.gif|.xbm",
    .group = GROUP_PICTURES,
    .args = "[FILE...]",
    .summary = "Show images from files or standard input",
    .example = "pbmtext Hi | lcd gdram-blit --at 10,20",
    .details = "Reads PNG, JPEG, GIF, BMP, Netpbm, XBM, and byte arrays in source code.",
    .options = OPTIONS(&box_option, &at, &fps, &loop, &picture_options),
    .run = run,
};
