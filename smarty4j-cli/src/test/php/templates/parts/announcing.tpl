{announce}{#greeting#}
