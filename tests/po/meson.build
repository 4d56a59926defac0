test('translations', python, args: files('test_translations.py'),
  suite: 'data', env: test_env, depends: cli, timeout: 300,
)
