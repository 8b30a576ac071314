{$user|ucfirst} {1|mt_rand:1000000} {PHP_INT_SIZE} {SHOP}
