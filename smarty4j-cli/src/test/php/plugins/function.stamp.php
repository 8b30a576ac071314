<?php

function smarty_function_stamp(array $params): string
{
    return 'stamp ' . $params['for'];
}
