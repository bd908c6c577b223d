"""Long lists of element and command names, written compactly."""


def names(words: str) -> frozenset[str]:
    """The space-separated `words`."""
    return frozenset(words.split())


def pairs(words: str) -> dict[str, str]:
    """Space-separated keys, each followed by its value."""
    items = words.split()
    return dict(zip(items[::2], items[1::2], strict=True))


def by_name(names_by_meaning: dict[str, str]) -> dict[str, str]:
    """The meaning of each name, given the space-separated names that have each meaning."""
    return {name: meaning for meaning, words in names_by_meaning.items() for name in words.split()}
