## Formatting

editor-unsafe-to-format = `{ $path }` is left as it is: tidying could change its meaning
editor-unsafe-to-format-help = Put spaces around its operators and after its commas.

## The language server

editor-connection-lost = The talk with the editor broke off: { $error }
editor-connection-lost-help = An editor starts `geosheet lsp` itself. docs/editors.md says how to set one up.
editor-never-started = nothing asked the server to start
editor-request-cancelled = The editor has cancelled this request.
editor-not-started = The server has not started.
editor-shut-down = The server is shut down.
editor-started-already = The server has started already.
editor-fix-all = Make every correction that has one reading
editor-unknown-method = { $method } is not offered
