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
    'canvas/canvas.c',
    'canvas/plot.c',
    'canvas/shapes.c',
    'canvas/stencil.c',
    'arrays/assembler.c',
    'arrays/bare.c',
    'arrays/builder.c',
    'arrays/clues.c',
    'arrays/code.c',
    'arrays/source.c',
    'arrays/token.c',
    'image/array.c',
    'image/array_reading.c',
    'image/blocks.c',
    'image/bmp.c',
    'image/dither.c',
    'image/exif.c',
    'image/fit.c',
    'image/formats.c',
    'image/gif.c',
    'image/image.c',
    'image/jpeg.c',
    'image/likeness.c',
    'image/netpbm.c',
    'image/png.c',
    'scene/geometry.c',
    'scene/scene.c',
    'font/charset.c',
    'font/font.c',
    'font/locate.c',
    'font/unifont.c',
    'font/unpack.c',
    'text/breaks.c',
    'text/decode.c',
    'text/order.c',
    'text/repertoire.c',
    'text/rom.c',
    'text/set_box.c',
    'text/set_cells.c',
    'text/set_dots.c',
    'text/text.c',
    'terminal/child.c',
    'terminal/filter.c',
    'terminal/screen.c',
    'st7920/chip.c',
    'st7920/fold.c',
    'st7920/glass.c',
    'st7920/instruction.c',
    'st7920/timing.c',
    'state/file.c',
    'state/folder.c',
    'state/format.c',
    'state/lock.c',
    'plan/compose.c',
    'plan/paint.c',
    'plan/plan.c',
    'plan/start.c',
    'plan/steps.c',
    'wiring/header.c',
    'wiring/wiring.c',
    'pins/spi_edges.c',
    'pins/trace.c',
    'gpio/discover.c',
    'gpio/gpio.c',
    'virtual/module.c',
    'virtual/virtual.c',
    'bus/bus.c',
    'bus/parallel.c',
    'bus/serial.c',
    'panel/panel.c',
    'panel/send.c',
    'panel/spi_lines.c',
    'panel/storage.c',
    'cli/ask.c',
    'cli/call.c',
    'cli/command.c',
    'cli/complete.c',
    'cli/config_edit.c',
    'cli/config_file.c',
    'cli/globals.c',
    'cli/help.c',
    'cli/listing.c',
    'cli/loop.c',
    'cli/option.c',
    'cli/parse.c',
    'cli/report.c',
    'cli/script.c',
    'cli/session.c',
    'cli/settings.c',
    'cli/suggest.c',
    'cli/values.c',
    'cli/words.c',
    'options/bar.c',
    'options/box.c',
    'options/lettering.c',
    'options/pictures.c',
    'options/rows.c',
    'options/strings.c',
  ),
  gpiod.version().version_compare('>=2') ? 'gpio/lines_v2.c' : 'gpio/lines_v1.c',
  command_files,
  sonames,
  dependencies: libraries,
  pic: true,
)

lcd = executable('lcd', 'main.c', link_with: parts, dependencies: libraries, install: true)
