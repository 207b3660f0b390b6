## Record

record-sheet-may-show-most = A sheet may show at most { $sheet_entries } lines and { $sheet_items } values
record-hide-working-values-let = Hide working values with `let`, and print less inside loops.
record-control-cannot-recorded = This control cannot be recorded
