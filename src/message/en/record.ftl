## Record

record-sheet-full = A sheet may show at most { $lines } lines and { $values } values
record-sheet-full-help = Hide working values with `let`, and print less inside loops.
record-control-lost = This control cannot be recorded
