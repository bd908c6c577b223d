-- Neovim 0.11 or later. Add this to init.lua.
vim.lsp.config("lint-units", {
  cmd = { "lint-units", "server" },
  filetypes = { "markdown", "text", "html", "xhtml", "xml", "tex", "plaintex", "asciidoc", "rst", "csv", "tsv" },
})
vim.lsp.enable("lint-units")
