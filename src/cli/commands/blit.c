/* gdram-blit. */
#include "cli/commands/commands.h"

#include "cli/commands/pictures.h"
#include "cli/report.h"

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* Even when decoding alone is too slow for the rate, something is shown this often. */
#define LONGEST_SKIP (250 * MILLISECOND)

struct player {
    struct session *session;
    struct picture_options options;
    bool clear;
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

/* Waits until this frame is due. Returns false if the next one is due already, and has come. */
static bool is_worth_showing(struct player *player, struct image_stream *stream, bool more_files)
{
    if (!player->period || !player->shown)
        return true;
    player->due += player->period;
    const int64_t now = clock_now();
    if (now < player->due + player->period) {
        clock_wait_until(player->due);
        return true;
    }
    if (image_stream_is_ahead(stream) || (more_files && stream->reader->ended))
        return now - player->last_shown > LONGEST_SKIP;
    player->due = now; /* the source is the slow one, so there is nothing to catch up with */
    return true;
}

static int show(struct player *player, const struct image *image, struct error *error)
{
    struct stencil stencil;
    pictures_stencil(image, &player->options, &stencil);
    if (pictures_paint(player->session, &stencil, error) || session_show(player->session, error))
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

static int play_file(struct player *player, const char *path, bool more_files, struct error *error)
{
    struct reader reader;
    if (session_open_input(player->session, &reader, path, error))
        return error->status;
    reader.on_read = on_read;
    reader.context = player;
    struct image_stream stream = {&reader, player->options.array_size, .format = NULL};
    int status = player->clear ? pictures_blank(player->session, error) : 0;
    for (bool more = true; more && !status; more = !status && image_stream_continues(&stream)) {
        struct image image;
        status = image_stream_read(&stream, &image, error);
        if (!status && is_worth_showing(player, &stream, more_files))
            status = show(player, &image, error);
        else
            player->skipped++;
        image_free(&image);
    }
    if (stream.junk) {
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
    struct image_stream stream = {&reader, player->options.array_size, .format = NULL};
    int status;
    do {
        struct image image;
        status = image_stream_read(&stream, &image, error);
        image_free(&image);
    } while (!status && info.st_size <= SHORT_FILE && image_stream_continues(&stream));
    reader_close(&reader);
    return status;
}

int run_blit(struct session *session, const struct call *call, struct error *error)
{
    struct player player = {session, .clear = call->options[OPT_CLEAR]};
    double fps = 0;
    if (pictures_read_options(call, session->geometry->size, &player.options, error) ||
        call_real(call, OPT_FPS, 0.001, 1000, &fps, error))
        return error->status;
    if (fps > 0 && session->batching)
        return FAIL(error, EX_USAGE, "--fps: cannot be part of a batch");
    player.period = fps > 0 ? (int64_t)((double)SECOND / fps) : 0;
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
