<h1>Hello, {$name|capitalize|shout:2}</h1>
