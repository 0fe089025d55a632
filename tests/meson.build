# The stand-in kernel and its tool; see rig/kernel.h and rig/tool.c.
shared_module(
  'kernel',
  'rig/board.c',
  'rig/inputs.c',
  'rig/ioctls.c',
  'rig/paths.c',
  'rig/time.c',
  'rig/wires.c',
  name_prefix: '',
  include_directories: source_root,
  link_with: parts,
  link_args: '-Wl,--exclude-libs,ALL',
  dependencies: cc.find_library('dl', required: false),
  gnu_symbol_visibility: 'hidden',
)
executable(
  'board',
  'rig/board.c',
  'rig/tool.c',
  include_directories: source_root,
  link_with: parts,
  dependencies: libraries,
)
executable('remote', 'ports/remote.c')

if get_option('fuzzers')
  foreach target : ['image', 'text', 'words', 'config', 'state', 'term']
    executable(
      'fuzz-' + target,
      'fuzz' / target + '.c',
      include_directories: source_root,
      link_with: parts,
      link_args: '-fsanitize=fuzzer',
      dependencies: libraries,
    )
  endforeach
endif
