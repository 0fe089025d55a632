/* Runs one command line, and is the only place that ends the program with a message. */
#include "base/program.h"
#include "cli/complete.h"
#include "cli/execute.h"
#include "cli/guess.h"
#include "cli/help.h"
#include "cli/parse.h"
#include "cli/settings.h"
#include "config.h"
#include "session/report.h"
#include "session/session.h"
#include "wire/gpio/lines.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool has_piped_input(void)
{
    struct stat input;
    return fstat(STDIN_FILENO, &input) == 0 && !S_ISCHR(input.st_mode);
}

static int refuse_no_command(const struct call *call, struct error *error)
{
    if (call->given.size)
        return FAIL(error, EX_USAGE,
                    "no command; a setting holds for the one that follows it, and 'lcd setup' or "
                    "lcd.conf(5) keeps it for all");
    if (has_piped_input())
        return FAIL(error, EX_USAGE,
                    "no command; 'lcd print' shows text from a pipe, 'lcd gdram-blit' an image, "
                    "and 'lcd --help' lists them");
    return FAIL(error, EX_USAGE, "no command; 'lcd --help' lists them");
}

static int run_and_show(const struct call *call, const struct settings *settings,
                        struct error *error)
{
    struct session session;
    session_init(&session, settings);
    int status = call_run(call, &session, error);
    if (!status)
        status = session_show(&session, error);
    session_close(&session);
    return status;
}

static int run(const struct call *call, struct error *error)
{
    if (call_value(call, "help")) {
        help_print(call->command);
        return 0;
    }
    if (call_value(call, "version")) {
        printf("lcd %s (libgpiod %s)\n", LCD_VERSION, lines_version());
        return 0;
    }
    if (!call->command)
        return refuse_no_command(call, error);
    if (call->stray && isatty(STDERR_FILENO))
        report("%s: not taken as an option; those come right after '%s'", call->stray,
               call->command->name);

    const struct setting_flags flags = settings_flags(call);
    struct settings settings;
    int status = settings_load(&settings, &flags, error);
    if (!status)
        status = run_and_show(call, &settings, error);
    settings_free(&settings);
    return status;
}

/* If a daemon has closed one of the three, a message must not end up in the next file opened. */
static void fill_standard_files(void)
{
    for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
        if (fcntl(fd, F_GETFD) < 0 && open("/dev/null", O_RDWR) < 0)
            _exit(EX_OSERR);
}

int main(int argc, char **argv)
{
    if (argc > 1 && strcmp(argv[1], "--complete") == 0) {
        complete_print(argc - 2, argv + 2);
        return 0;
    }
    fill_standard_files();
    signal(SIGXFSZ, SIG_IGN); /* a limit on file size is then an error like a full disk */

    struct call call;
    struct error error;
    int status = parse_call(&call, argc, argv, false, &error);
    if (!status)
        status = run(&call, &error);
    call_free(&call);
    if ((status == EX_USAGE || status == PROGRAM_NOT_FOUND) && *error.text)
        guess_remedy(argc, argv, &error);
    if ((fflush(stdout) != 0 || ferror(stdout)) && !status)
        status = FAIL(&error, EX_IOERR, "standard output: %s", strerror(errno));
    if (status && *error.text)
        report("%s", error.text);
    return status;
}
