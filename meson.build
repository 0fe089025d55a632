project(
  'lcd',
  'c',
  version: '0.4.0',
  license: 'MIT',
  meson_version: '>=0.61',
  default_options: ['c_std=gnu11', 'warning_level=2', 'buildtype=debugoptimized'],
)

cc = meson.get_compiler('c')
add_project_arguments(
  '-D_GNU_SOURCE',
  cc.get_supported_arguments(
    '-Wconversion',
    '-Wno-sign-conversion',
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
  ),
  language: 'c',
)

subdir('src')
if get_option('tests')
  subdir('tests')
endif

share = get_option('datadir')
install_man('man/lcd.1', 'man/lcd.conf.5')
install_data('completions/lcd.bash', rename: 'lcd', install_dir: share / 'bash-completion/completions')
install_data('completions/_lcd', install_dir: share / 'zsh' / get_option('zsh_folder'))
install_data('completions/lcd.fish', install_dir: share / 'fish/vendor_completions.d')
install_data('src/lcd.tmpfiles', rename: 'lcd.conf', install_dir: 'lib/tmpfiles.d')
configure_file(
  input: 'src/lcd@.service.in',
  output: 'lcd@.service',
  configuration: {'bindir': get_option('prefix') / get_option('bindir')},
  install_dir: 'lib/systemd/system',
)
# It is the user's to edit, so one that is there already stays.
meson.add_install_script(
  'sh',
  '-c',
  'file="$DESTDIR/etc/lcd/status"; [ -e "$file" ] || install -D -m 755 "$0" "$file"',
  meson.current_source_dir() / 'examples/status',
)
install_data('README.md', install_dir: share / 'doc/lcd')
install_subdir('docs', install_dir: share / 'doc/lcd')
install_subdir('examples', install_dir: share / 'doc/lcd')
