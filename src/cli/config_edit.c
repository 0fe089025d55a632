#include "cli/config_edit.h"

#include "base/reader.h"
#include "cli/config_file.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

struct editor {
    const struct buffer *values;
    bool written[SETTING_COUNT];
    struct buffer out;
};

/* The setting that a line is about, if that is one which gets a new value; else -1. */
static int edited_setting(const struct editor *editor, const char *line)
{
    char name[CONFIG_NAME_SIZE];
    config_plain_name(line, name);
    for (int id = 0; id < SETTING_COUNT; id++)
        if (editor->values[id].size && strcmp(name, setting_options[id].name) == 0)
            return id;
    return -1;
}

static void write_setting(struct editor *editor, enum setting id, const char *line_end)
{
    buffer_print(&editor->out, "%s = %s%s", setting_options[id].name,
                 buffer_text(&editor->values[id]), line_end);
    editor->written[id] = true;
}

/* The first line of a setting gets its value. Of later ones only the comment stays. */
static void edit_line(struct editor *editor, const char *line)
{
    struct buffer plain = {0};
    buffer_add_text(&plain, line);
    make_blanks_plain(plain.data);
    const int id = edited_setting(editor, plain.data);
    const char *rest = buffer_text(&plain) + config_content_size(plain.data);
    const char *comment = strpbrk(rest, "#;");
    if (id < 0)
        buffer_add_text(&editor->out, line);
    else if (!editor->written[id])
        write_setting(editor, id, rest);
    else if (comment)
        buffer_add_text(&editor->out, comment);
    buffer_free(&plain);
}

/* The length of the first line, with its LF, CRLF or CR. */
static size_t line_size(const char *text)
{
    const size_t size = strcspn(text, "\r\n");
    if (starts_with(text + size, "\r\n"))
        return size + 2;
    return text[size] ? size + 1 : size;
}

static void edit_text(struct editor *editor, const char *text)
{
    const char *line_end = strstr(text, "\r\n") ? "\r\n" : "\n";
    if (!*text)
        buffer_add_text(&editor->out, "version = 1\n");
    for (; *text; text += line_size(text)) {
        struct buffer line = {0};
        buffer_add(&line, text, line_size(text));
        if (!strpbrk(line.data, "\r\n"))
            buffer_add_text(&line, line_end);
        edit_line(editor, line.data);
        buffer_free(&line);
    }
    for (int id = 0; id < SETTING_COUNT; id++)
        if (editor->values[id].size && !editor->written[id])
            write_setting(editor, id, line_end);
}

static int read_old(const char *path, struct buffer *old, struct error *error)
{
    struct reader reader;
    if (access(path, F_OK) != 0)
        return 0;
    if (reader_open(&reader, path, error))
        return error->status;
    int status = reader_decode(&reader, NULL, error);
    if (!status) {
        reader_rest(&reader, old);
        status = reader_check(&reader, error);
    }
    reader_close(&reader);
    return status;
}

static void make_folders(char *path)
{
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(path, 0777);
        *slash = '/';
    }
}

/* Gives a new file its content, and the owner and mode of the old. Sets errno when it fails. */
static bool fill_file(int fd, const struct buffer *content, const struct stat *old)
{
    errno = ENOSPC; /* a short write sets none */
    if (write(fd, content->data, content->size) != (ssize_t)content->size)
        return false;
    if (fchown(fd, old->st_uid, old->st_gid) != 0 && errno != EPERM)
        return false;
    if (fchmod(fd, old->st_mode & 0777) != 0)
        return false;
    return fsync(fd) == 0;
}

/* Through a new file, so that a full disk leaves the old one whole. Sets errno when it fails. */
static bool replace_file(const char *path, const struct buffer *content)
{
    struct buffer draft = {0};
    struct stat old = {.st_mode = 0644, .st_uid = (uid_t)-1, .st_gid = (gid_t)-1};
    buffer_print(&draft, "%s.XXXXXX", path);
    if (stat(path, &old) != 0)
        make_folders(draft.data);
    const int fd = mkstemp(draft.data);
    const bool done = fd >= 0 && fill_file(fd, content, &old) && rename(draft.data, path) == 0;
    const int cause = errno;
    if (fd >= 0) {
        close(fd);
        if (!done)
            unlink(draft.data);
    }
    buffer_free(&draft);
    errno = cause;
    return done;
}

int config_edit(const char *path, const struct buffer values[SETTING_COUNT], struct error *error)
{
    struct editor editor = {.values = values};
    struct buffer old = {0};
    char *target = realpath(path, NULL); /* a link stays one */
    int status = read_old(path, &old, error);
    if (!status) {
        edit_text(&editor, buffer_text(&old));
        if (!replace_file(target ? target : path, &editor.out))
            status = error_from_errno(error, EX_IOERR, path);
    }
    free(target);
    buffer_free(&old);
    buffer_free(&editor.out);
    return status;
}
