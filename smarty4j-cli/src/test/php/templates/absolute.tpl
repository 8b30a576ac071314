{include $part}
