{nocache}{icon name='clock'}{/nocache}
