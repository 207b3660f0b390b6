## Explain

teach-sheet-no-row = The sheet has no row `{ $root }`

## Variants

teach-none-draws-variant-passes = None of { $most_attempts } draws of variant { $number } passes the sheet's controls
teach-narrow-vary-ranges-control = Narrow the `vary` ranges. A control against one known answer is `expect`, not `check`.
