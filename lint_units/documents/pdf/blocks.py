"""Lines into paragraphs and cells, and cells into tables. Distances are in ems."""

import re
from collections.abc import Iterator

from lint_units.documents.pdf.direction import is_right_to_left
from lint_units.documents.pdf.glyphs import Rule
from lint_units.documents.pdf.lines import Line, crosses

Block = list[Line]
Grid = list[list[int | None]]
"""Rows of indexes of blocks; None is an empty cell."""
_Extent = tuple[float, float]

_CLOSEST_LINES = 0.7
_FARTHEST_LINES = 2.6
_PARAGRAPH_GAP = 1.25
"""Times the closest spacing of the lines around."""
_SAME_SIZE = 0.15
_RAGGED_EDGE = 1.0
_FEWEST_WORDS_TO_WRAP = 3
_FEWEST_WORDS_OF_PROSE = 6
_LINES_IN_A_CELL = 8
_LINES_IN_A_NARROW_CELL = 4
_NARROW_CELL = 10.0
_BORDER_REACH = 3.0
_MOST_COLUMNS = 64
_BRACKETED_QUANTITY = re.compile(r"\(\d[\d ,.]{0,20}[^\d ,.()][^()]{0,10}\)")
_SENTENCE_ENDS = tuple(".:;!?。؟")


def _is_same_type(upper: Line, lower: Line) -> bool:
    return (
        upper.style.angle == lower.style.angle
        and abs(upper.style.size - lower.style.size) <= _SAME_SIZE * upper.style.size
    )


def _is_under(upper: Line, lower: Line, rules: list[Rule]) -> bool:
    size = upper.style.size
    if not (
        _is_same_type(upper, lower)
        and _CLOSEST_LINES * size < upper.baseline - lower.baseline < _FARTHEST_LINES * size
        and lower.left < upper.right
        and upper.left < lower.right
    ):
        return False
    # An underline ends with its words; the border of a cell runs past them.
    return bool(upper.style.angle) or not crosses(
        rules, lower.baseline, upper.baseline, upper.left - 1, upper.right + 1
    )


def paragraphs(lines: list[Line], level_rules: list[Rule]) -> list[Block]:
    """A line joins the one drawn before it if it stands under it and its first word could not have fitted."""
    stacks: list[Block] = []
    for line in lines:
        if stacks and _is_under(stacks[-1][-1], line, level_rules):
            stacks[-1].append(line)
        else:
            stacks.append([line])
    return [
        block for stack in stacks for block in ([stack] if _is_cell(stack, level_rules) else _split(stack))
    ]


def _is_cell(stack: Block, rules: list[Rule]) -> bool:
    """Whether a few lines, too narrow to show where they wrapped, have a border close above and below."""
    left, right = _extent(stack)
    top, bottom, size = stack[0].baseline, stack[-1].baseline, stack[0].style.size
    return (
        1 < len(stack) <= _LINES_IN_A_NARROW_CELL
        and right - left < _NARROW_CELL * size
        and not stack[0].style.angle
        and crosses(rules, top, top + _BORDER_REACH * size, left - 1, right + 1)
        and crosses(rules, bottom - _BORDER_REACH * size, bottom, left - 1, right + 1)
    )


def _split(stack: Block) -> Iterator[Block]:
    left, right = min(line.left for line in stack), max(line.right for line in stack)
    steps = [stack[index].baseline - line.baseline for index, line in enumerate(stack[1:])]
    start = 0
    for index, step in enumerate(steps):
        upper, lower = stack[index], stack[index + 1]
        room = upper.left - left if is_right_to_left(upper.text) else right - upper.right
        wrapped = (
            upper.words >= _FEWEST_WORDS_TO_WRAP
            and room <= lower.first_word_width + _RAGGED_EDGE * upper.style.size
        )
        is_close = step <= _PARAGRAPH_GAP * min(steps[max(index - 2, 0) : index + 3])
        if not (is_close and (wrapped or _BRACKETED_QUANTITY.fullmatch(lower.text))):
            yield stack[start : index + 1]
            start = index + 1
    yield stack[start:]


def flows_on(block: Block, following: Block) -> bool:
    """Whether a paragraph that ends a page or a column goes on at the top of the next."""
    last, first = block[-1], following[0]
    if len(block) < 2 or (
        last.page == first.page and (first.baseline <= last.baseline or first.left < last.right)
    ):
        return False
    above = block[-2]
    return (
        _is_same_type(last, first)
        and (
            last.page < first.page
            or first.baseline > block[0].baseline + last.style.size
            or len(block) > _LINES_IN_A_CELL
        )
        and last.style.bold == first.style.bold
        and last.words >= _FEWEST_WORDS_OF_PROSE
        and not last.text.endswith(_SENTENCE_ENDS)
        and above.right - last.right <= first.first_word_width + _RAGGED_EDGE * last.style.size
    )


def _extent(block: Block) -> _Extent:
    return min(line.left for line in block), max(line.right for line in block)


def _is_beside(block: Block, following: Block) -> bool:
    size = block[0].style.size
    return (
        block[0].page == following[0].page
        and block[0].style.angle == following[0].style.angle
        and _extent(block)[1] <= _extent(following)[0]
        and following[0].baseline > block[-1].baseline - size
        and block[0].baseline > following[-1].baseline - size
    )


def grids(blocks: list[Block]) -> Iterator[Grid]:
    """Runs of rows whose cells stand under those of the first row, one to a column."""
    rows: list[list[int]] = []
    for index, block in enumerate(blocks):
        if rows and _is_beside(blocks[index - 1], block):
            rows[-1].append(index)
        else:
            rows.append([index])
    grid: Grid = []
    heads: list[_Extent] = []
    for row in rows:
        cells = [_extent(blocks[index]) for index in row]
        columns = _columns(heads, cells) if len(row) > 1 else None
        if columns:
            placed = dict(zip(columns, row, strict=True))
            grid.append([placed.get(column) for column in range(len(heads))])
            continue
        if len(grid) > 1:
            yield grid
        grid, heads = [list(row)], cells
    if len(grid) > 1:
        yield grid


def _columns(heads: list[_Extent], cells: list[_Extent]) -> list[int] | None:
    """The column of each cell, if each keeps clear of the heads on either side of its own."""
    if not len(cells) <= len(heads) <= min(_MOST_COLUMNS, 2 * len(cells)):
        return None
    columns: list[int] = []
    for position, (left, right) in enumerate(cells):
        under = [index for index, (start, end) in enumerate(heads) if start < right and left < end]
        # A short cell can stand beside its head; only in a full row is its column then certain.
        column = under[0] if under else position
        if (not under and len(cells) < len(heads)) or (columns and column <= columns[-1]):
            return None
        if (column and left < heads[column - 1][1]) or (
            column + 1 < len(heads) and heads[column + 1][0] < right
        ):
            return None
        columns.append(column)
    return columns
