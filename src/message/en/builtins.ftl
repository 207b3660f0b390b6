## What several topics of built-in functions say

builtins-doubtful-text = { $text }: { $warning }
builtins-repeated-name-help = Rename one of them.
builtins-unknown-name-help = `geosheet doc` lists every name.
