"""Shorthand for tests that run every default rule on a line of text."""

import re

from lint_units import Settings, check_text, fix_text


def plain(text):
    return re.sub("[\u00a0\u202f]", " ", text)


def findings(text, filename="a.txt", **settings):
    return check_text(text, filename=filename, settings=Settings(**settings))


def rules(text, **keywords):
    return sorted({finding.rule for finding in findings(text, **keywords)})


def messages(text, rule, **keywords):
    return [plain(finding.message) for finding in findings(text, select=[rule], **keywords)]


def fixed(text, filename="a.txt", unsafe=False, **settings):
    return plain(fix_text(text, filename=filename, settings=Settings(**settings), unsafe=unsafe))
