/* remote up|enter|esc|turn...: plugs in an input device through uinput, sends those, and unplugs
 * it.
 */
#include <err.h>
#include <fcntl.h>
#include <linux/uinput.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

static const struct {
    const char *name;
    unsigned short type;
    unsigned short code;
} controls[] = {
    {.name = "up", .type = EV_KEY, .code = KEY_UP},
    {.name = "enter", .type = EV_KEY, .code = KEY_ENTER},
    {.name = "esc", .type = EV_KEY, .code = KEY_ESC},
    {.name = "turn", .type = EV_REL, .code = REL_X},
};

enum { CONTROLS = sizeof controls / sizeof *controls };

static void send_event(int fd, int control, int value)
{
    const struct input_event events[] = {
        {.type = controls[control].type, .code = controls[control].code, .value = value},
        {.type = EV_SYN, .code = SYN_REPORT},
    };
    if (write(fd, events, sizeof events) < 0)
        err(1, "uinput");
    usleep(100 * 1000);
}

int main(int argc, char **argv)
{
    const int fd = open("/dev/uinput", O_WRONLY);
    for (int i = 0; i < CONTROLS; i++) {
        ioctl(fd, UI_SET_EVBIT, controls[i].type);
        ioctl(fd, controls[i].type == EV_KEY ? UI_SET_KEYBIT : UI_SET_RELBIT, controls[i].code);
    }
    const struct uinput_setup setup = {.id.bustype = BUS_VIRTUAL, .name = "remote"};
    if (ioctl(fd, UI_DEV_SETUP, &setup) != 0 || ioctl(fd, UI_DEV_CREATE) != 0)
        err(1, "uinput");
    sleep(2); /* for lcd to find it */
    for (int word = 1; word < argc; word++) {
        for (int i = 0; i < CONTROLS; i++) {
            if (strcmp(argv[word], controls[i].name) != 0)
                continue;
            send_event(fd, i, 1);
            if (controls[i].type == EV_KEY)
                send_event(fd, i, 0);
        }
    }
    sleep(1);
    return close(fd);
}
