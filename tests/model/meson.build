foreach name : ['analysis', 'document', 'storage']
  test(name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: [support_dep, model_dep]),
    suite: 'core', env: test_env, protocol: 'tap', timeout: 300,
  )
endforeach
