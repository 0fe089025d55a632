config = configuration_data()
config.set_quoted('LCD_VERSION', meson.project_version())
subdir('commands')
configure_file(output: 'config.h', configuration: config)

gpiod = dependency('libgpiod', version: '>=1.5')
libraries = [
  gpiod,
  dependency('libutf8proc'),
  dependency('inih'),
  dependency('iconv'),
  cc.find_library('dl', required: false),
]

# These are loaded on first use, so lcd takes only their headers. A library of nothing is linked to
# them, from which the build learns their sonames, and the package its dependencies.
gif = dependency('libgif', required: false) # only some distributions add that name
on_first_use = [
  dependency('fontconfig'),
  dependency('freetype2'),
  dependency('fribidi', version: '>=1.0'),
  gif.found() ? gif : cc.find_library('gif'),
  dependency('libjpeg'),
  dependency('libpng16'),
  dependency('libqrencode'),
  dependency('libunibreak'),
  dependency('vterm', version: '>=0.1'),
  dependency('zlib'),
]
foreach library : on_first_use
  libraries += library.partial_dependency(compile_args: true, includes: true)
endforeach
needs = shared_library(
  'needs',
  configure_file(output: 'needs.c', command: ['echo', 'typedef int nothing;'], capture: true),
  dependencies: on_first_use,
  link_args: '-Wl,--no-as-needed',
)
sonames = custom_target(
  input: needs,
  output: 'sonames.h',
  command: [find_program('sonames.sh'), '@INPUT@'],
  capture: true,
)

if not cc.has_function('argp_parse')
  libraries += cc.find_library('argp')
endif

source_root = include_directories('.')

# A folder uses only folders that come before it here; docs/architecture.md has the rules.
parts = static_library(
  'parts',
  files(
    'base/buffer.c',
    'base/clock.c',
    'base/codec.c',
    'base/error.c',
    'base/library.c',
    'base/reader.c',
    'base/record.c',
    'base/signals.c',
    'base/tail.c',
    'picture/canvas.c',
    'picture/geometry.c',
    'picture/scene.c',
    'picture/shapes.c',
    'picture/stencil.c',
    'st7920/chip.c',
    'st7920/fold.c',
    'st7920/glass.c',
    'st7920/instruction.c',
    'st7920/timing.c',
    'wire/bus/bus.c',
    'wire/bus/parallel.c',
    'wire/bus/serial.c',
    'wire/gpio/discover.c',
    'wire/gpio/gpio.c',
    'wire/header.c',
    'wire/spi_edges.c',
    'wire/trace.c',
    'wire/virtual/module.c',
    'wire/virtual/virtual.c',
    'wire/wiring.c',
    'panel/panel.c',
    'panel/plan/compose.c',
    'panel/plan/paint.c',
    'panel/plan/plan.c',
    'panel/plan/start.c',
    'panel/plan/steps.c',
    'panel/send.c',
    'panel/spi_lines.c',
    'panel/state/file.c',
    'panel/state/folder.c',
    'panel/state/format.c',
    'panel/state/lock.c',
    'panel/state/storage.c',
    'render/font/charset.c',
    'render/font/font.c',
    'render/font/locate.c',
    'render/font/unifont.c',
    'render/font/unpack.c',
    'render/image/array.c',
    'render/image/array_reading.c',
    'render/image/arrays/assembler.c',
    'render/image/arrays/bare.c',
    'render/image/arrays/builder.c',
    'render/image/arrays/clues.c',
    'render/image/arrays/code.c',
    'render/image/arrays/source.c',
    'render/image/arrays/token.c',
    'render/image/blocks.c',
    'render/image/bmp.c',
    'render/image/dither.c',
    'render/image/exif.c',
    'render/image/fit.c',
    'render/image/formats.c',
    'render/image/gif.c',
    'render/image/image.c',
    'render/image/jpeg.c',
    'render/image/likeness.c',
    'render/image/netpbm.c',
    'render/image/png.c',
    'render/plot.c',
    'render/terminal/child.c',
    'render/terminal/filter.c',
    'render/terminal/screen.c',
    'render/text/breaks.c',
    'render/text/decode.c',
    'render/text/order.c',
    'render/text/repertoire.c',
    'render/text/rom.c',
    'render/text/set_box.c',
    'render/text/set_cells.c',
    'render/text/set_dots.c',
    'render/text/text.c',
    'session/bar.c',
    'session/box.c',
    'session/lettering.c',
    'session/listing.c',
    'session/loop.c',
    'session/pictures.c',
    'session/report.c',
    'session/rows.c',
    'session/session.c',
    'session/strings.c',
    'cli/ask.c',
    'cli/call.c',
    'cli/command.c',
    'cli/complete.c',
    'cli/config_edit.c',
    'cli/config_file.c',
    'cli/globals.c',
    'cli/help.c',
    'cli/option.c',
    'cli/parse.c',
    'cli/script.c',
    'cli/settings.c',
    'cli/suggest.c',
    'cli/values.c',
    'cli/words.c',
  ),
  gpiod.version().version_compare('>=2') ? 'wire/gpio/lines_v2.c' : 'wire/gpio/lines_v1.c',
  command_files,
  sonames,
  dependencies: libraries,
  pic: true,
)

lcd = executable('lcd', 'main.c', link_with: parts, dependencies: libraries, install: true)
