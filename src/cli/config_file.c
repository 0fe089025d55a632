#include "cli/config_file.h"

#include "base/reader.h"

#include <ctype.h>
#include <ini.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#define FORMAT_VERSION "1"

/* inih would cut a value at any semicolon, so one that is no comment passes as this. */
enum { KEPT_SEMICOLON = '\x1A' };

struct config {
    struct reader reader;
    struct buffer line;
    struct buffer where;
    struct option_set settings;
    int number;
    config_handler *handler;
    void *context;
    struct error *error;
    int failed_at; /* a line number, or 0 */
};

size_t config_content_size(const char *text)
{
    size_t size = 0;
    char quote = '\0';
    for (; text[size]; size++) {
        const char c = text[size];
        const bool starts_word = size == 0 || strchr(" \t=", text[size - 1]);
        if (quote) {
            if (c == quote)
                quote = '\0';
        } else if (starts_word && strchr("\"'", c)) {
            quote = c;
        } else if (starts_word && strchr("#;", c)) {
            break;
        }
    }
    while (size && isspace((unsigned char)text[size - 1]))
        size--;
    return size;
}

/* Reads up to a LF, a CRLF or a lone CR. */
static bool read_line(struct reader *reader, struct buffer *line)
{
    buffer_truncate(line, 0);
    int c = reader_get(reader);
    for (; c != EOF && c != '\n' && c != '\r'; c = reader_get(reader))
        buffer_add_byte(line, c == '\0' || c == KEPT_SEMICOLON ? ' ' : c);
    if (line->size)
        make_blanks_plain(line->data);
    if (c == '\r' && reader_peek(reader) == '\n')
        reader_get(reader);
    return c != EOF || line->size;
}

static void replace(char *text, char old, char new)
{
    for (; *text; text++)
        if (*text == old)
            *text = new;
}

/* Hands inih a line without its indentation, which it would take as continuing the line before. */
static char *next_line(char *out, int room, void *stream)
{
    struct config *config = stream;
    if (config->failed_at || !read_line(&config->reader, &config->line))
        return NULL;
    config->number++;
    buffer_truncate(&config->where, 0);
    buffer_print(&config->where, "%s:%d", config->reader.name, config->number);
    const char *text = buffer_text(&config->line);
    text += strspn(text, " \t");
    if (snprintf(out, (size_t)room, "%.*s\n", (int)config_content_size(text), text) >= room) {
        error_set(config->error, EX_CONFIG, "%s: longer than the limit of %d bytes",
                  buffer_text(&config->where), room - 2);
        config->failed_at = config->number;
        return NULL;
    }
    replace(out, ';', KEPT_SEMICOLON);
    return out;
}

static char plain_letter(char letter)
{
    if (letter == '_' || letter == ' ')
        return '-';
    return (char)tolower((unsigned char)letter);
}

void config_plain_name(const char *text, char plain[CONFIG_NAME_SIZE])
{
    text += strspn(text, " \t-");
    size_t size = MIN(strcspn(text, "=:"), CONFIG_NAME_SIZE - 1);
    while (size && isspace((unsigned char)text[size - 1]))
        size--;
    for (size_t i = 0; i < size; i++)
        plain[i] = plain_letter(text[i]);
    plain[size] = '\0';
}

static char *unquote(char *value)
{
    const size_t size = strlen(value);
    if (size < 2 || !strchr("\"'", value[0]) || value[size - 1] != value[0])
        return value;
    value[size - 1] = '\0';
    return value + 1;
}

static int check_version(const char *version, const char *where, struct error *error)
{
    if (strcmp(version, FORMAT_VERSION) == 0)
        return 0;
    return FAIL(error, EX_CONFIG,
                "%s: version %s is not read by this release, which has version " FORMAT_VERSION,
                where, version);
}

static int take_setting(struct config *config, const char *section, const char *name,
                        const char *value)
{
    struct error *error = config->error;
    const char *where = buffer_text(&config->where);
    if (*section && strcasecmp(section, "lcd") != 0)
        return FAIL(error, EX_CONFIG, "%s: unknown section [%s]; this file needs none", where,
                    section);
    char plain[CONFIG_NAME_SIZE];
    config_plain_name(name, plain);
    if (strcmp(plain, "version") == 0)
        return check_version(value, where, error);
    const int id = option_find(&config->settings, plain);
    if (id >= 0 && id != SETTING_CONFIG)
        return config->handler(config->context, id, value, where, error);
    const char *nearest = id < 0 ? option_suggest(&config->settings, plain) : NULL;
    if (nearest)
        return FAIL(error, EX_CONFIG, "%s: unknown setting '%s'; did you mean '%s'?", where, name,
                    nearest);
    return FAIL(error, EX_CONFIG, "%s: unknown setting '%s'; see lcd.conf(5)", where, name);
}

static int on_setting(void *user, const char *section, const char *name, const char *value)
{
    struct config *config = user;
    struct buffer copy = {0};
    buffer_add_text(&copy, value ? value : "");
    replace(copy.data, KEPT_SEMICOLON, ';');
    if (take_setting(config, section, name, unquote(copy.data)))
        config->failed_at = config->number;
    buffer_free(&copy);
    return !config->failed_at;
}

/* Returns false if it has set the error. */
static bool parse_lines(struct config *config, const char *path)
{
    reader_allow(&config->reader, MIB, "1 MiB for a configuration file");
    if (reader_decode(&config->reader, NULL, config->error))
        return false;
    const int bad_line = ini_parse_stream(next_line, config, on_setting, config);
    if (reader_check(&config->reader, config->error))
        return false;
    if (bad_line && bad_line != config->failed_at)
        error_set(config->error, EX_CONFIG, "%s:%d: not a 'name = value' line", path, bad_line);
    return !bad_line && !config->failed_at;
}

int config_read(const char *path, bool required, config_handler *handler, void *context,
                struct error *error)
{
    if (!required && access(path, F_OK) != 0)
        return 0;
    struct config config = {.handler = handler, .context = context, .error = error};
    if (reader_open(&config.reader, path, error)) {
        if (error->status == EX_NOINPUT)
            error->status = EX_CONFIG;
        return error->status;
    }
    option_set_add(&config.settings, setting_options);
    const bool parsed = parse_lines(&config, path);
    reader_close(&config.reader);
    option_set_free(&config.settings);
    buffer_free(&config.line);
    buffer_free(&config.where);
    if (parsed)
        return 0;
    error->status = EX_CONFIG;
    return EX_CONFIG;
}
