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

/* The first line of a setting gets its value. Of later ones only the comment stays. */
static void edit_line(struct editor *editor, char *line)
{
    struct buffer plain = {0};
    char name[CONFIG_NAME_SIZE];
    buffer_print(&plain, "%s", line);
    make_blanks_plain(plain.data);
    config_plain_name(plain.data, name);
    int id = 0;
    while (id < SETTING_COUNT && !(editor->values[id].size && strcmp(name, globals[id].name) == 0))
        id++;
    const char *rest = buffer_text(&plain) + config_content_size(plain.data);
    if (id == SETTING_COUNT)
        buffer_print(&editor->out, "%s", line);
    else if (!editor->written[id])
        buffer_print(&editor->out, "%s = %s%s", name, buffer_text(&editor->values[id]), rest);
    else if (strpbrk(rest, "#;"))
        buffer_print(&editor->out, "%s", strpbrk(rest, "#;"));
    if (id < SETTING_COUNT)
        editor->written[id] = true;
    buffer_free(&plain);
}

static void edit_text(struct editor *editor, const char *text)
{
    const char *line_end = strstr(text, "\r\n") ? "\r\n" : "\n";
    struct buffer line = {0};
    if (!*text)
        buffer_print(&editor->out, "version = 1\n");
    while (*text) {
        size_t size = strcspn(text, "\r\n");
        size += strncmp(text + size, "\r\n", 2) == 0 ? 2 : text[size] != '\0';
        buffer_truncate(&line, 0);
        buffer_add(&line, text, size);
        text += size;
        if (!strpbrk(line.data, "\r\n"))
            buffer_print(&line, "%s", line_end);
        edit_line(editor, line.data);
    }
    for (int id = 0; id < SETTING_COUNT; id++)
        if (editor->values[id].size && !editor->written[id])
            buffer_print(&editor->out, "%s = %s%s", globals[id].name,
                         buffer_text(&editor->values[id]), line_end);
    buffer_free(&line);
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
    for (char *slash = path; (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        mkdir(path, 0777);
        *slash = '/';
    }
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
    if (fd >= 0)
        errno = ENOSPC; /* a short write sets none */
    const bool done =
        fd >= 0 && write(fd, content->data, content->size) == (ssize_t)content->size &&
        (fchown(fd, old.st_uid, old.st_gid) == 0 || errno == EPERM) &&
        fchmod(fd, old.st_mode & 0777) == 0 && fsync(fd) == 0 && rename(draft.data, path) == 0;
    const int cause = errno;
    if (fd >= 0 && !done)
        unlink(draft.data);
    if (fd >= 0)
        close(fd);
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
