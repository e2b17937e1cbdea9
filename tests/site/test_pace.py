"""How far a learner reads, on a phone, before there is something to do."""

import pytest

from betonkit.workbook.outline import outlines

LESSONS = [lesson for lesson in outlines() if any(call.name == "show_parts" for call in lesson.calls)]
SCREEN = 660  # px under the bar of a phone of 390 by 720

# Each run of reading, from the first part up to the summary: its height, and the words that it begins with.
RUNS = """() => {
    const headings = [...document.querySelectorAll("h2")];
    const top = (element) => element.getBoundingClientRect().top;
    const end = headings.find((heading) => heading.textContent === "Rangkuman");
    const things = [...document.querySelectorAll(".activity[data-kind], .code:has(> .editable)")];
    const stops = things.filter((thing) => top(thing) > top(headings[0]) && top(thing) < top(end));
    const starts = [top(headings[0]), ...stops.map((stop) => stop.getBoundingClientRect().bottom)];
    return [...stops, end].map((stop, i) => [
        Math.round(top(stop) - starts[i]),
        `before ${stop.id || "code"}, in ${headings.findLast((heading) => top(heading) < top(stop)).textContent}`,
    ]);
}"""


@pytest.mark.parametrize("lesson", LESSONS, ids=lambda lesson: lesson.path)
def test_never_three_screens_without_something_to_do(page, address, lesson):
    page.goto(f"{address}versi-baca/{lesson.path.replace('.ipynb', '.html')}")
    page.evaluate("document.fonts.ready")
    runs = page.evaluate(RUNS)
    long = [f"{height} px {where}" for height, where in runs if height >= 3 * SCREEN]
    assert len(runs) > 3 and not long, "; ".join(long)
