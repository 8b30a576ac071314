@param String title
@param gg.jte.Content content
<!DOCTYPE html>
<html lang="en">
<head><meta charset="utf-8"><title>${title}</title></head>
<body>
<main>${content}</main>
</body>
</html>
