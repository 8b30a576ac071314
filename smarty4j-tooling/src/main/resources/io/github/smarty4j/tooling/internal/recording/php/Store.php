<?php

namespace Smarty4j;

/** The directory of recordings, which many processes write at once. */
final class Store
{
    private string $directory;
    private int $limit;

    public function __construct(string $directory, int $limit)
    {
        $this->limit = $limit;
        foreach (["$directory/pages", "$directory/data"] as $path) {
            if (!is_dir($path) && !mkdir($path, 0750, true) && !is_dir($path)) {
                throw new \RuntimeException("nothing is recorded, since $path cannot be made");
            }
        }
        $this->directory = (string) realpath($directory);
    }

    /** @param mixed $value */
    public static function json($value): string
    {
        $flags = JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE | JSON_INVALID_UTF8_SUBSTITUTE | JSON_THROW_ON_ERROR;
        return json_encode($value, $flags);
    }

    public function isFull(): bool
    {
        return (int) file_get_contents("$this->directory/size") >= $this->limit;
    }

    /**
     * @param array<string, mixed> $page
     * @param array<string, string> $data
     */
    public function write(array $page, array $data): void
    {
        $size = fopen("$this->directory/size", 'c+');
        if ($size === false || !flock($size, LOCK_EX)) {
            throw new \RuntimeException("$this->directory cannot be written");
        }
        try {
            $files = [];
            foreach ($data as $digest => $json) {
                if (!is_file("$this->directory/data/$digest.json")) {
                    $files["data/$digest.json"] = $json;
                }
            }
            $time = (new \DateTime('now', new \DateTimeZone('UTC')))->format('Ymd-His-u');
            $files["pages/$time-" . bin2hex(random_bytes(2)) . '.json'] = self::json($page);
            $total = (int) stream_get_contents($size) + array_sum(array_map('strlen', $files));
            rewind($size);
            fwrite($size, str_pad((string) min($total, $this->limit), 20));
            if ($total > $this->limit) {
                throw new \OverflowException("recording has stopped, since $this->directory has reached max_bytes");
            }
            foreach ($files as $name => $json) {
                $part = "$this->directory/part";
                if (file_put_contents($part, $json) !== strlen($json) || !rename($part, "$this->directory/$name")) {
                    throw new \RuntimeException("$this->directory/$name cannot be written");
                }
            }
        } finally {
            fclose($size);
        }
    }
}
