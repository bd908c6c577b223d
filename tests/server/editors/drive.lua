-- Uses the server from Neovim as a drafter would, and writes down what it saw.
local function marked(count)
  assert(vim.wait(60000, function() return #vim.diagnostic.get(0) == count end), "no diagnostics")
  return vim.tbl_map(function(found)
    return vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col)
  end, vim.diagnostic.get(0))
end

local function drive()
  if vim.lsp.config then
    dofile(vim.env.SETTINGS)
    vim.cmd("edit draft.rst")
  else -- before 0.11
    vim.cmd("edit draft.rst")
    vim.lsp.buf_attach_client(0, vim.lsp.start_client({ cmd = { "lint-units", "server" } }))
  end
  local seen = { before = marked(3) }
  vim.fn.search("kts")
  local client = (vim.lsp.get_clients or vim.lsp.get_active_clients)()[1]
  local position = vim.lsp.util.make_position_params(0, client.offset_encoding)
  seen.hover = vim.lsp.buf_request_sync(0, "textDocument/hover", position, 60000)[client.id].result.contents.value

  local wanted
  vim.ui.select = function(items, options, on_choice)
    for _, item in ipairs(items) do
      if options.format_item(item):find(wanted) then return on_choice(item) end
    end
  end
  wanted = "^Write"
  vim.lsp.buf.code_action()
  seen.after = marked(2)
  wanted = "^Apply all"
  vim.lsp.buf.code_action()
  marked(0)
  vim.cmd("write")
  vim.fn.writefile({ vim.json.encode(seen) }, "seen.json")
end

local finished, reason = pcall(drive)
if not finished then io.stderr:write(reason) end
vim.cmd(finished and "quitall!" or "cquit")
