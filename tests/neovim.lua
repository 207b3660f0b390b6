-- Prints the first error with the text that it underlines, then formats and saves the buffer.
local ok, failure = pcall(function()
  vim.lsp.buf_attach_client(0, vim.lsp.start_client({ cmd = { vim.env.GEOSHEET, "lsp" } }))
  vim.wait(30000, function() return #vim.diagnostic.get(0) > 0 end)
  local found = vim.diagnostic.get(0)[1]
  local code = found.code or found.user_data.lsp.code
  io.stdout:write(code, " ", vim.fn.getline(1):sub(found.col + 1, found.end_col))
  if vim.lsp.buf.format then vim.lsp.buf.format({ timeout_ms = 30000 }) else vim.lsp.buf.formatting_sync(nil, 30000) end
  vim.cmd("write")
end)
if not ok then io.stderr:write(failure) end
vim.cmd("quit!")
