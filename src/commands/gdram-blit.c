/* gdram-blit: shows images from files or a pipe, one after another. */
#include "cli/call.h"
#include "cli/command.h"
#include "cli/groups.h"
#include "session/loop.h"
#include "session/report.h"

#include <math.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MAX_FRAMES = 10000, MAX_PASSES = 1000000, FOR_EVER = 0, NO_LOOP = -1 };

struct options {
    struct box box;
    struct given_point at;
    double fps;
    int loop; /* passes, or one of the above */
    bool enhance;
    struct picture_options picture;
    struct word_list paths;
};

static const struct option_spec option_table[] = {
    {BOX_GROUP(struct options, box)},
    {
        .name = "at",
        AS_POINT(struct options, at),
        .doc = "Where the top left corner goes; clipped at the edges",
    },
    {
        .name = "fps",
        AS_REAL(struct options, fps, 0.001, 1000),
        .waits = true,
        .doc = "Show N images a second, skipping some if need be",
    },
    {
        .name = "loop",
        AS_INTEGER(struct options, loop, 0, MAX_PASSES),
        .unsaid = NO_LOOP,
        .since = 2,
        .waits = true,
        .doc = "Play all N times; 0 for ever",
    },
    {
        .name = "enhance",
        AS_SWITCH(struct options, enhance),
        .since = 3,
        .doc = "Make a photo, scan or logo clearer: more contrast, and a clean background",
    },
    {PICTURE_GROUP(struct options, picture)},
    {0},
};

static const struct option_spec argument_table[] = {
    {AS_FILES(struct options, paths), .optional = true},
    {0},
};

/* Even when decoding alone is too slow for the rate, something is shown this often. */
#define LONGEST_SKIP (250 * MILLISECOND)
/* Between images that have no pace of their own, when they are looped. */
#define USUAL_DELAY (100 * MILLISECOND)

struct frame {
    struct fitted fitted;
    bool clears;
    int64_t delay;
};

struct player {
    struct task task;
    const struct options *options;
    struct image_wishes wishes;
    struct enhancer enhancer;
    int64_t period; /* 0 for the images' own pace, or else as fast as the bus goes */
    int64_t due;
    int64_t last_shown;
    long shown;
    long skipped;
    struct progress progress;

    /* A stream is shown as it is decoded. */
    struct image_stream stream;
    bool more_files;
    bool has_frame; /* that waits for its time */
    struct frame frame;

    /* An animation, and all that is looped, is first decoded whole, onto a reel of frames. */
    struct buffer reel;
    int64_t place; /* on the reel, counting on through its passes */
};

static void on_read(void *context, uint64_t taken)
{
    struct player *player = context;
    if (!player->shown)
        progress_show(&player->progress, "reading the image: %.1f MB", (double)taken / 1e6);
}

static bool loops(const struct player *player)
{
    return player->options->loop != NO_LOOP;
}

static int paint(const struct player *player, const struct fitted *fitted, struct error *error)
{
    const struct box *box = &player->options->box;
    const enum blend blend = player->options->picture.blend;
    if (box->given && blend == BLEND_COPY) {
        struct canvas ink;
        canvas_init(&ink, box->rect.size);
        canvas_paste(&ink, fitted->at, &fitted->ink);
        return box_show(player->task.session, box->rect, &ink, error);
    }
    struct stencil stencil;
    stencil_place(&stencil, box->rect.size, fitted->at, &fitted->ink, blend);
    return box_paint(player->task.session, box->rect.at, &stencil, error);
}

static int show(struct player *player, const struct frame *frame, struct error *error)
{
    struct session *session = player->task.session;
    if (frame->clears && box_clear_all(session, error))
        return error->status;
    if (paint(player, &frame->fitted, error))
        return error->status;
    const bool may_meet_text = !player->shown && !player->options->box.given;
    if (may_meet_text && session_hint_layers(session, NULL, error))
        return error->status;
    if (session_show(session, error))
        return error->status;
    player->last_shown = clock_now();
    player->shown++;
    /* The first frame may have had to start the panel, so the pace counts from its end. */
    if (player->shown == 1)
        player->due = player->last_shown;
    else
        progress_show(&player->progress, "%ld frames shown, %ld skipped", player->shown,
                      player->skipped);
    return 0;
}

static const struct frame *frame_on_reel(const struct player *player)
{
    const struct frame *frames = player->reel.data;
    return &frames[player->place % (int64_t)BUFFER_COUNT(&player->reel, struct frame)];
}

/* The place at which playing ends. */
static int64_t last_place(const struct player *player)
{
    const int64_t count = (int64_t)BUFFER_COUNT(&player->reel, struct frame);
    if (count == 1 || player->task.session->batching)
        return 0;
    if (player->options->loop == FOR_EVER)
        return INT64_MAX;
    return count * (loops(player) ? player->options->loop : 1) - 1;
}

/* Passes over the frames whose time is up already. */
static int skip_late_frames(struct player *player, struct error *error)
{
    for (; player->place < last_place(player); player->place++) {
        const struct frame *frame = frame_on_reel(player);
        if (player->due + frame->delay > clock_now())
            break;
        if (frame->clears && box_clear_all(player->task.session, error))
            return error->status;
        player->due += frame->delay;
        player->skipped++;
    }
    return 0;
}

/* Shows the last frame whose time has come. */
static int step_reel(struct task *task, struct error *error)
{
    struct player *player = (struct player *)task;
    const bool is_first = player->place == 0;
    if (!is_first && skip_late_frames(player, error))
        return error->status;
    const struct frame *frame = frame_on_reel(player);
    if (show(player, frame, error))
        return error->status;
    if (is_first)
        player->due = player->last_shown;
    player->due += frame->delay;
    task->due = player->due;
    task->done = player->place == last_place(player);
    player->place++;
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
    if (BUFFER_COUNT(&player->reel, struct frame) == MAX_FRAMES)
        return READER_FAIL(player->stream.reader, error,
                           "more than the limit of %d frames in an animation or a loop",
                           MAX_FRAMES);
    image_fit(image, &player->wishes.fitting, &frame->fitted);
    frame->delay = image->delay ? image->delay : USUAL_DELAY;
    if (player->period)
        frame->delay = player->period;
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

/* An image goes onto the reel, or waits for its time, or is skipped. */
static int take_image(struct player *player, const struct image *image, struct error *error)
{
    if (image->is_appendix)
        return 0;
    if (loops(player) || player->stream.animated)
        return add_to_reel(player, image, error);
    player->has_frame = is_worth_showing(player);
    if (player->has_frame)
        image_fit(image, &player->wishes.fitting, &player->frame.fitted);
    else
        player->skipped++;
    return 0;
}

static int decode_next(struct player *player, struct error *error)
{
    struct image image;
    int status = image_stream_read(&player->stream, &image, error);
    if (!status)
        status = take_image(player, &image, error);
    image_free(&image);
    return status;
}

/* Shows the frame that is due, and decodes the next. */
static int step_stream(struct task *task, struct error *error)
{
    struct player *player = (struct player *)task;
    if (player->has_frame) {
        if (show(player, &player->frame, error))
            return error->status;
        player->frame.clears = false;
        player->has_frame = false;
    }
    task->done = player->stream.format && !image_stream_continues(&player->stream);
    if (!task->done && decode_next(player, error))
        return error->status;
    task->due = player->due;
    if (player->stream.remarks.size) {
        progress_erase(&player->progress);
        pictures_pass_remarks(&player->stream);
    }
    return 0;
}

static int play_file(struct player *player, const char *path, bool more_files, struct error *error)
{
    struct session *session = player->task.session;
    struct reader reader;
    if (session_open_input(session, &reader, path, error))
        return error->status;
    reader.on_read = on_read;
    reader.context = player;
    player->stream = (struct image_stream){.reader = &reader, .wishes = &player->wishes};
    player->more_files = more_files;
    player->frame.clears = player->options->picture.clear;
    player->task = (struct task){.session = session, .step = step_stream};
    const int status = loop_run(&player->task, error);
    image_stream_free(&player->stream);
    reader_close(&reader);
    const bool reel_goes_on = loops(player) && more_files;
    if (status || !player->reel.size || reel_goes_on)
        return status;
    if (player->shown)
        player->due += player->period;
    return play_reel(player, error);
}

/* Of a long film, only the first frame is decoded. */
static int try_decoding(const struct player *player, const char *path, bool is_long,
                        struct error *error)
{
    struct reader reader;
    if (reader_open(&reader, path, error))
        return error->status;
    struct image_stream stream = {.reader = &reader, .wishes = &player->wishes};
    int status;
    do {
        struct image image;
        status = image_stream_read(&stream, &image, error);
        image_free(&image);
    } while (!status && (!is_long || stream.animated) && image_stream_continues(&stream));
    image_stream_free(&stream);
    reader_close(&reader);
    return status;
}

/* Several files are decoded once in advance, so that a bad one is refused before anything is shown.
 * That is not done for a pipe, which can be read only once. */
static int check_file(const struct player *player, const char *path, struct error *error)
{
    if (strcmp(path, "-") == 0)
        return 0;
    struct stat info;
    if (stat(path, &info) != 0 || access(path, R_OK) != 0)
        return error_from_errno(error, EX_NOINPUT, path);
    const bool is_pipe = !S_ISREG(info.st_mode) && !S_ISDIR(info.st_mode);
    if (is_pipe || player->options->paths.count == 1 || loops(player))
        return 0;
    return try_decoding(player, path, info.st_size > MIB, error);
}

static int play_files(struct player *player, const struct word_list *paths, struct error *error)
{
    if (!paths->count)
        return play_file(player, NULL, false, error);
    for (int i = 0; i < paths->count; i++)
        if (play_file(player, paths->words[i], i + 1 < paths->count, error))
            return error->status;
    return 0;
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    if (rect_is_empty(options->box.rect))
        return 0;
    struct player player = {
        .task.session = session,
        .options = options,
        .wishes = pictures_wishes(session, &options->picture, options->box.rect.size),
        .period = isnan(options->fps) ? 0 : (int64_t)((double)SECOND / options->fps),
    };
    if (options->enhance)
        player.wishes.fitting.enhancer = &player.enhancer;
    player.wishes.fitting.placed = options->at.given;
    player.wishes.fitting.at = options->at.point;
    for (int i = 0; i < options->paths.count; i++)
        if (check_file(&player, options->paths.words[i], error))
            return error->status;
    progress_start(&player.progress);
    const int status = play_files(&player, &options->paths, error);
    progress_erase(&player.progress);
    buffer_free(&player.reel);
    return status;
}

static bool are_there(const struct call *call)
{
    const char *const *paths = call->arguments.words;
    for (int i = 0; i < call->arguments.count; i++)
        if (strcmp(paths[i], "-") != 0 && access(paths[i], F_OK) != 0)
            return false;
    return true;
}

const struct command gdram_blit_command = {
    .name = "gdram-blit",
    .known_as = WORDS("image", "img", "picture", "photo", "bitmap", "show", "play", ".png", ".pbm",
                      ".bmp", ".jpg", ".jpeg", ".gif", ".xbm"),
    .group = GROUP_PICTURES,
    .summary = "Show images from files or standard input",
    .example = "echo P1 3 3 010 111 010 | lcd gdram-blit --at 10,20",
    .details = "Reads PNG, JPEG, GIF, BMP, Netpbm, XBM, and byte arrays in source code.",
    .options = option_table,
    .arguments = argument_table,
    .size = sizeof(struct options),
    .may_accept = are_there,
    .run = run,
};
