foreach name : ['analyze', 'compare', 'input', 'mark', 'simulate']
  test('cli-' + name, python, args: files('test_@0@.py'.format(name)),
    suite: 'cli', env: test_env, depends: cli, timeout: 300,
  )
endforeach
