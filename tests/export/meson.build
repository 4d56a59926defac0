test('export',
  executable('test-export', 'test-export.c', dependencies: [support_dep, render_dep]),
  suite: 'render', env: test_env, protocol: 'tap', timeout: 300)

foreach name : ['exams', 'images', 'latex', 'runs', 'slides']
  test('export-' + name, python, args: files('test_@0@.py'.format(name)),
    suite: 'cli', env: test_env, depends: cli, timeout: 900)
endforeach

test('export-dialog', headless, args: [python.full_path(), files('test_dialog.py')],
  suite: 'window', env: test_env, depends: [app, cli, preload], timeout: 600)
