#include "session/report.h"

#include "base/clock.h"

#include <stdarg.h>
#include <stdio.h>
#include <unistd.h>
#include <utf8proc.h>

#define ERASE_LINE "\r\033[K"

static bool is_control(utf8proc_int32_t character)
{
    return character < ' ' || (character >= 0x7F && character < 0xA0);
}

/* The start of a character, where a long text was cut to be quoted. */
static bool is_cut_character(const char *at)
{
    const uint8_t *bytes = (const uint8_t *)at;
    const int whole = (uint8_t)utf8proc_utf8class[*bytes];
    int size = 1;
    while (size < whole && (bytes[size] & 0xC0) == 0x80)
        size++;
    return size < whole && (!at[size] || at[size] == '\'');
}

char *defuse(char *text)
{
    char *out = text;
    const char *at = text;
    while (*at) {
        utf8proc_int32_t character;
        const utf8proc_ssize_t size = utf8proc_iterate(
            (const utf8proc_uint8_t *)at, (utf8proc_ssize_t)strnlen(at, 4), &character);
        if (size > 0 && !is_control(character)) {
            memmove(out, at, (size_t)size);
            out += size;
        } else if (is_cut_character(at)) {
            at += strcspn(at, "'");
            continue;
        } else {
            *out = '?';
            out++;
        }
        at += MAX(size, 1);
    }
    *out = '\0';
    return text;
}

PRINTF_LIKE(3, 0)
static void print(const char *before, const char *after, const char *format, va_list args)
{
    char text[1024];
    vsnprintf(text, sizeof text, format, args);
    fprintf(stderr, "%slcd: %s%s", before, defuse(text), after);
}

void report_list(const char *format, va_list args)
{
    print("", "\n", format, args);
}

void report(const char *format, ...)
{
    va_list args;
    va_start(args, format);
    report_list(format, args);
    va_end(args);
}

void progress_start(struct progress *progress)
{
    *progress = (struct progress){
        .next = clock_now() + SECOND, .enabled = isatty(STDERR_FILENO), .shown = false};
}

void progress_show(struct progress *progress, const char *format, ...)
{
    if (!progress->enabled || clock_now() < progress->next)
        return;
    progress->next = clock_now() + SECOND / 4;
    if (tcgetpgrp(STDERR_FILENO) != getpgrp()) /* a job in the background keeps off the prompt */
        return;
    progress->shown = true;
    va_list args;
    va_start(args, format);
    print(ERASE_LINE, "", format, args);
    va_end(args);
}

void progress_erase(struct progress *progress)
{
    if (progress->shown)
        fputs(ERASE_LINE, stderr);
    progress->shown = false;
}
