# Each layer is its own target and sees only the headers of what it depends on.
subdir('core')
subdir('model')
subdir('render')
subdir('cli')
subdir('app')
