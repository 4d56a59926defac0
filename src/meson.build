# Each layer is its own target and sees only the headers of what it depends on.
subdir('core')
subdir('render')
subdir('cli')
