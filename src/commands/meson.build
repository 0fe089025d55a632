# Every command, each in the file of its name. Within a group, help keeps this order.
commands = [
  'page',
  'menu',
  'choose',
  'confirm',
  'adjust',
  'key',
  'run',
  'text',
  'print',
  'marquee',
  'notify',
  'term',
  'gdram-blit',
  'graph',
  'qr',
  'draw',
  'cgram',
  'clear',
  'scroll',
  'reverse',
  'batch',
  'setup',
  'doctor',
  'testcard',
  'screenshot',
  'status',
  'init',
  'refresh',
  'sleep',
  'standby',
  'wake',
  'backlight',
  'display',
  'cursor',
  'home',
  'shift',
  'entry',
  'icon',
  'raw',
  'read',
]

command_files = files(
  'list.c',
  'menu/path.c',
  'menu/rows.c',
  'setup/bus.c',
  'setup/check.c',
  'setup/interview.c',
  'setup/keys.c',
  'setup/pins.c',
  'setup/save.c',
  'setup/speed.c',
)
listed = []
foreach name : commands
  command_files += files(name + '.c')
  listed += 'X(@0@)'.format(name.underscorify())
endforeach
config.set('COMMANDS(X)', ' '.join(listed))
