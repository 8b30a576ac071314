{icon name='cart'} {twice}{$user|loud}{/twice}
