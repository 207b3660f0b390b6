## Arguments of built-in functions

argument-function-gives = this gives { $found }
argument-function-name = `{ $function }`
argument-here = here
argument-item-is = an item is { $found }
argument-latitude-past-pole = A latitude is at most 90°, north or south
argument-latitude-past-pole-help = Latitude comes before longitude.
argument-length-too-great = `{ $function }` takes lengths up to 1e10 km
argument-not-whole-in-range = `{ $function }` needs a whole number from { $least } to { $greatest } here
argument-unknown-word = `{ $function }` does not know this word
argument-unknown-word-help = The choices are: { $choices }.
argument-wants-function-help = Write one as fn(x) = x², or give the name of one.
argument-wants-text = text in quotes
argument-wrong-dimension = `{ $function }` needs { $wanted }, but this is { $found }
