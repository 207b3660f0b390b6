## Suggestions

diagnostic-did-you-mean = Did you mean `{ $name }`?
diagnostic-other-alphabet = The { $typed } typed here is a { $typed_alphabet } letter, but `{ $name }` has a { $meant_alphabet } { $meant }.
diagnostic-cyrillic = Cyrillic
diagnostic-greek = Greek
diagnostic-latin = Latin
diagnostic-no-choices = There are none.
diagnostic-choices = The choices are: { $choices }.

## Diagnostic

diagnostic-here = here

## The frame of an error or a warning

diagnostic-error = Error { $code }:
diagnostic-warning = Warning { $code }:
diagnostic-elsewhere = In { $name }, line { $line }.
diagnostic-try = Try:  { $line }
diagnostic-either = Either:  { $line }
diagnostic-or = Or:      { $line }
