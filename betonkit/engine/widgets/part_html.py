"""A question's parts as they read without controls: what each asks, and its solution."""

from ..quiz.parts import LETTERS, Choice, Essay, Numeric, Order, Part
from ..quiz.tapping import Tap
from ..working import markup
from ..working.render import tick
from ..working.sheet import Sheet


def prompt(part: Part, sheet: Sheet) -> str:
    """Write what a part asks, with its unit or its lettered options."""
    label, listed = part.label, []
    if isinstance(part, Numeric) and part.unit(sheet):
        label += f" ({part.unit(sheet)})"
    elif isinstance(part, Order):
        listed = part.shown
    elif isinstance(part, Choice) and not part.compact:
        listed = [text for text, _ in part.options]
    html = f"<div>{markup.text(label)}</div>"
    for letter, text in zip(LETTERS, listed, strict=False):
        html += f'<div style="padding-left:1em">{letter}. {markup.text(text)}</div>'
    return html


def solution(part: Part, sheet: Sheet) -> str:
    """Write what the worked sheet does not already show: every option explained, the right order, an essay's points."""
    if isinstance(part, Numeric):
        return ""
    label = f"<b>{markup.text(part.label)}</b>"
    if isinstance(part, Tap):
        spots = part.right(sheet)
        _, why = part.judge(sheet, spots)
        return markup.box(label + markup.paragraphs(why) + part.board(sheet, spots).picture.html())
    return markup.box(label + markup.paragraphs("\n".join(_solution_lines(part, sheet))))


def _solution_lines(part: Choice | Order | Essay, sheet: Sheet) -> list[str]:
    if isinstance(part, Essay):
        return [f"• {point}" for point in part.points]
    if isinstance(part, Order):
        return [f"{i}. {step}" for i, step in enumerate(part.steps, 1)] + [part.why]
    lines = []
    for letter, (text, why) in zip(LETTERS, part.options, strict=False):
        right = letter in part.accepted(sheet)
        if right or not part.compact:
            lines.append(f"{tick(right)} {text}. {why}")
    return [*lines, part.remark]
