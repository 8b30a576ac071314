{$a|nonsense}
