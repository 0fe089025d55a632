#include "render/font/locate.h"

#include "base/library.h"
#include "render/font/faces.h"
#include "sonames.h"

#include <fcntl.h>
#include <fontconfig/fontconfig.h>
#include <glob.h>
#include <sys/stat.h>
#include <unistd.h>

/* clang-format off */
#define CALLS(X) \
    X(FcNameParse) X(FcPatternAddString) X(FcConfigSubstitute) X(FcDefaultSubstitute) \
    X(FcFontMatch) X(FcPatternGetString) X(FcPatternGetInteger) X(FcPatternDestroy) X(FcFini) \
    X(FcInitLoadConfig) X(FcConfigAppFontAddDir) X(FcConfigDestroy)
/* clang-format on */

struct fontconfig {
    CALLS(LIBRARY_POINTER)
};

/* Adds the first file that a pattern matches, with NAME put between its two parts. */
static bool find_by_pattern(const char *folders, const char *name, const char *suffixes,
                            struct buffer *path)
{
    struct buffer pattern = {0};
    buffer_print(&pattern, "%s/%s%s", folders, name, suffixes);
    glob_t found;
    if (glob(buffer_text(&pattern), GLOB_BRACE | GLOB_TILDE | GLOB_MARK, NULL, &found) == 0) {
        for (size_t i = 0; i < found.gl_pathc && !path->size; i++) {
            const char *file = found.gl_pathv[i];
            const bool is_folder = file[strlen(file) - 1] == '/';
            if (!is_folder)
                buffer_add_text(path, file);
        }
        globfree(&found);
    }
    buffer_free(&pattern);
    return path->size > 0;
}

/* Looks for NAME.pcf.gz, NAME.ttf and so on where fonts are installed, nearest first. */
static bool find_by_file_name(const char *name, struct buffer *path)
{
    static const char folders[] = "{/usr/share/fonts/X11/misc,"
                                  "{~/.local/share/fonts,~/.fonts,/usr/local/share/fonts,"
                                  "/usr/share/fonts}{,/*,/*/*}}";
    if (!*name || strpbrk(name, "/*?[]{},\\"))
        return false;
    if (find_by_pattern("/usr/share/fonts/X11/misc", name, ".pcf.gz", path))
        return true;
    return find_by_pattern(folders, name, "{.pcf.gz,.pcf,.bdf,.ttf,.otf,.ttc,.otb,.bdf.gz,}", path);
}

static bool is_same_family(const char *one, const char *other)
{
    for (;; one++, other++) {
        one += strspn(one, " ");
        other += strspn(other, " ");
        if (!*one || strncasecmp(one, other, 1) != 0)
            return !*one && !*other;
    }
}

/* fontconfig always finds some font, so a misspelt name would pass for another. */
static bool is_meant(const struct fontconfig *lib, FcPattern *match, const char *family)
{
    static const char *const generic[] = {"sans",      "sans-serif", "sans serif", "serif",  "mono",
                                          "monospace", "system-ui",  "cursive",    "fantasy"};
    for (int i = 0; i < COUNT(generic); i++)
        if (is_same_family(family, generic[i]))
            return true;
    FcChar8 *found;
    for (int i = 0; lib->FcPatternGetString(match, FC_FAMILY, i, &found) == FcResultMatch; i++)
        if (is_same_family(family, (const char *)found))
            return true;
    return false;
}

/* As fc-list prints it: "DejaVu Sans,DejaVu Sans Light:style=ExtraLight", or "OCR\-B". */
static void match_family(const struct fontconfig *lib, FcConfig *config, const char *name,
                         struct buffer *path, int *index)
{
    struct buffer family = {0};
    for (const char *at = name; *at && *at != ':'; at++) {
        if (*at == ',')
            buffer_truncate(&family, 0);
        else if (*at != '\\')
            buffer_add_byte(&family, *at);
    }
    FcPattern *wanted = lib->FcNameParse((const FcChar8 *)strchrnul(name, ':'));
    FcPattern *match = NULL;
    if (wanted && family.size && lib->FcPatternAddString(wanted, FC_FAMILY, family.data) &&
        lib->FcConfigSubstitute(config, wanted, FcMatchPattern)) {
        lib->FcDefaultSubstitute(wanted);
        match = lib->FcFontMatch(config, wanted, &(FcResult){0});
    }
    FcChar8 *file;
    if (match && is_meant(lib, match, family.data) &&
        lib->FcPatternGetString(match, FC_FILE, 0, &file) == FcResultMatch) {
        buffer_print(path, "%s", (const char *)file);
        lib->FcPatternGetInteger(match, FC_INDEX, 0, index);
    }
    if (match)
        lib->FcPatternDestroy(match);
    if (wanted)
        lib->FcPatternDestroy(wanted);
    buffer_free(&family);
}

/* Where its cache is missing or stale, fontconfig reads every font, and X11's hundreds take half a
 * second. So all others are tried first. */
static void find_by_family(const struct fontconfig *lib, const char *name, struct buffer *path,
                           int *index)
{
    static const char folders[] =
        "{/usr/share/fonts/[!X]*/,/usr/local/share/fonts,~/.local/share/fonts,~/.fonts}";
    FcConfig *config = lib->FcInitLoadConfig();
    glob_t found;
    if (config && glob(folders, GLOB_BRACE | GLOB_TILDE, NULL, &found) == 0) {
        for (size_t i = 0; i < found.gl_pathc; i++)
            lib->FcConfigAppFontAddDir(config, (const FcChar8 *)found.gl_pathv[i]);
        globfree(&found);
        match_family(lib, config, name, path, index);
    }
    if (config)
        lib->FcConfigDestroy(config);
    if (!path->size)
        match_family(lib, NULL, name, path, index);
    lib->FcFini();
}

/* fontconfig prints ten lines wherever it cannot write its cache, and has no switch for that. */
static void find_by_family_quietly(const struct fontconfig *lib, const char *name,
                                   struct buffer *path, int *index)
{
    const int kept = fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 0);
    const int nowhere = open("/dev/null", O_WRONLY | O_CLOEXEC);
    if (kept >= 0 && nowhere >= 0)
        dup2(nowhere, STDERR_FILENO);
    find_by_family(lib, name, path, index);
    if (kept >= 0) {
        dup2(kept, STDERR_FILENO);
        close(kept);
    }
    if (nowhere >= 0)
        close(nowhere);
}

/* The families that lcd itself uses are found without fontconfig, which is slow to start. */
static bool find_own_family(const char *name, struct buffer *path)
{
    static const struct {
        const char *name;
        enum font_file file;
    } families[] = {
        {.name = "DejaVu Sans", .file = FILE_SANS},
        {.name = "DejaVu Sans:bold", .file = FILE_SANS_BOLD},
        {.name = "DejaVu Sans:style=Bold", .file = FILE_SANS_BOLD},
        {.name = "DejaVu Sans Bold", .file = FILE_SANS_BOLD},
    };
    for (int i = 0; i < COUNT(families); i++) {
        const char *file = font_sources[families[i].file].path;
        if (is_same_family(name, families[i].name) && access(file, R_OK) == 0) {
            buffer_add_text(path, file);
            return true;
        }
    }
    return false;
}

int font_locate(const char *name, struct buffer *path, int *index, struct error *error)
{
    static const char *const names[] = {CALLS(LIBRARY_NAME) NULL};
    struct fontconfig lib;
    struct stat info;
    *index = 0;
    if ((stat(name, &info) == 0 && !S_ISDIR(info.st_mode)) || strchr(name, '/')) {
        buffer_print(path, "%s", name);
    } else if (!find_by_file_name(name, path) && !find_own_family(name, path)) {
        if (library_load(LIBFONTCONFIG, names, &lib, error))
            return error->status;
        find_by_family_quietly(&lib, name, path, index);
    }
    if (!path->size)
        return FAIL(error, EX_NOINPUT,
                    "%s: no such font; give a file, or a family that 'fc-list : family' prints "
                    "(package fontconfig), or install xfonts-base for 5x7, 6x10 and the like",
                    name);
    if (access(buffer_text(path), R_OK) != 0 || stat(buffer_text(path), &info) != 0)
        return error_from_errno(error, EX_NOINPUT, buffer_text(path));
    return S_ISREG(info.st_mode)
               ? 0
               : FAIL(error, EX_NOINPUT, "%s: a font must be a regular file", name);
}
