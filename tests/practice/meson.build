practice_helpers = static_library('test-practice', 'test-exercises.c', 'test-home.c', 'test-locks.c', dependencies: core_dep)

foreach name : ['checker', 'exercise', 'generator', 'kinds', 'marking', 'scores', 'variants']
  test(name,
    executable('test-' + name, 'test-@0@.c'.format(name), link_with: practice_helpers, dependencies: support_dep),
    suite: 'core', env: test_env, protocol: 'tap', timeout: 300)
endforeach

foreach name : ['attempt', 'exam']
  test(name,
    executable('test-' + name, 'test-@0@.c'.format(name), link_with: practice_helpers, dependencies: model_dep),
    suite: 'core', env: test_env, protocol: 'tap', timeout: 300)
endforeach

test('sheet', executable('test-sheet', 'test-sheet.c', dependencies: render_dep),
  suite: 'render', env: test_env, protocol: 'tap', timeout: 300)

foreach name : ['sheet_command', 'sheet_moodle']
  test(name.replace('_', '-'), python, args: files('test_@0@.py'.format(name)),
    env: test_env + {'PYTHONPATH': ':'.join([test_env['PYTHONPATH'], meson.current_source_dir() / '../export'])},
    depends: cli, suite: 'cli', timeout: 900)
endforeach

test('sheet-dialog', headless, args: [python.full_path(), files('test_sheet_dialog.py')],
  env: test_env, depends: [app, cli, preload], suite: 'window', timeout: 600)

test('practice-commands', python, args: files('test_commands.py'),
  env: test_env, depends: cli, suite: 'cli', timeout: 300)

test('practice-window', headless, args: [python.full_path(), files('test_window.py')],
  env: test_env, depends: [app, cli, preload], suite: 'window', timeout: 1200)

test('practice-kinds', headless, args: [python.full_path(), files('test_kinds.py')],
  env: test_env, depends: [app, cli, preload], suite: 'window', timeout: 1200)
