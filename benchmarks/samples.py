"""Generated text that reads like a manual, with about as many quantities and faults as real ones have."""

import random

_SENTENCES = [
    "The operator shall keep a record of each inspection for the authority.",
    "A holder of the certificate referred to in paragraph {n}.{n} may apply for its renewal.",
    "Where the surface is contaminated, the crew is told before the approach begins.",
    "Each change to the manual is listed, with its date, in the record of amendments.",
    "The person in charge reviews the procedure with the staff who are to follow it.",
    "Nothing in Part {n} relieves the pilot of the duty to see and avoid other aircraft.",
]
_CORRECT = ["Keep {n}0 m clear of the edge.", "The limit is 300 m (1 000 ft).", "Allow {n} min for this."]
_WRONG = ["Do not exceed {n}0kts.", "Climb to {n},000 ft.", "The load is {n}00 Kg."]


def manual(size: int, seed: int) -> str:
    """About `size` characters."""
    chance = random.Random(seed)
    paragraphs: list[str] = []
    length = 0
    while length < size:
        kinds = chance.choices([_SENTENCES, _CORRECT, _WRONG], [93, 5, 2], k=chance.randint(2, 6))
        paragraph = " ".join(chance.choice(kind).format(n=chance.randint(1, 9)) for kind in kinds)
        if len(paragraphs) % 12 == 0:
            paragraph = f"## Section {len(paragraphs)}\n\n{paragraph}"
        paragraphs.append(paragraph)
        length += len(paragraph) + 2
    return "\n\n".join(paragraphs) + "\n"
