"""Lines into paragraphs and cells, and cells into tables."""

from collections.abc import Iterator

from lint_units.documents.pdf.direction import is_right_to_left
from lint_units.documents.pdf.glyphs import Rule
from lint_units.documents.pdf.lines import Line, crosses

Block = list[Line]
Grid = list[list[int]]
"""Rows of indexes of blocks."""

_CLOSEST_LINES = 0.7
_FARTHEST_LINES = 2.6
_PARAGRAPH_GAP = 1.25
"""Times the closest spacing of the lines around."""
_SAME_SIZE = 0.15
_RAGGED_EDGE = 1.0
_FEWEST_WORDS_TO_WRAP = 3
_FEWEST_WORDS_OF_PROSE = 6
_LINES_IN_A_CELL = 8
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
    return [block for stack in stacks for block in _split(stack)]


def _split(stack: Block) -> Iterator[Block]:
    left, right = min(line.left for line in stack), max(line.right for line in stack)
    steps = [stack[index].baseline - line.baseline for index, line in enumerate(stack[1:])]
    start = 0
    for index, step in enumerate(steps):
        upper, lower = stack[index], stack[index + 1]
        room = upper.left - left if is_right_to_left(upper.text) else right - upper.right
        if (
            room > lower.first_word_width + _RAGGED_EDGE * upper.style.size
            or step > _PARAGRAPH_GAP * min(steps[max(index - 2, 0) : index + 3])
            or upper.words < _FEWEST_WORDS_TO_WRAP
        ):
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


def _extent(block: Block) -> tuple[float, float]:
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
    head: list[int] = []
    for row in rows:
        if len(row) == len(head) > 1 and _is_aligned([blocks[i] for i in head], [blocks[i] for i in row]):
            grid.append(row)
            continue
        if len(grid) > 1:
            yield grid
        grid, head = [row], row
    if len(grid) > 1:
        yield grid


def _is_aligned(head: list[Block], row: list[Block]) -> bool:
    """Whether each cell keeps clear of the heads on either side of its own."""
    heads, cells = [_extent(block) for block in head], [_extent(block) for block in row]
    return all(
        heads[index][1] < cells[index + 1][0] and cells[index][1] < heads[index + 1][0]
        for index in range(len(heads) - 1)
    )
