<aside>{$user}</aside>
