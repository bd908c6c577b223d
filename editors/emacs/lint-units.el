;; Add this to init.el. Eglot is part of Emacs 29 and later.  -*- lexical-binding: t -*-
(with-eval-after-load 'eglot
  (add-to-list 'eglot-server-programs
               '((markdown-mode rst-mode adoc-mode tex-mode html-mode nxml-mode text-mode)
                 . ("lint-units" "server"))))

;; In any other of those modes, start it with M-x eglot.
(dolist (hook '(markdown-mode-hook rst-mode-hook adoc-mode-hook))
  (add-hook hook #'eglot-ensure))
