"""A pocket calculator that reads what a sheet prints, sharing no code with the printer."""

import math
import re
from xml.etree import ElementTree

from betonkit.engine.working.entries import Step
from betonkit.engine.working.printing import MATHML, TEXT

FUNCTIONS = {
    "min": min, "maks": max, "abs": abs, "sqrt": math.sqrt, "pi": math.pi, "exp": math.exp, "ln": math.log, "log": math.log10,
    "floor": lambda x: math.floor(x + 1e-9), "ceil": lambda x: math.ceil(x - 1e-9),
    "sin": lambda x: math.sin(math.radians(x)), "cos": lambda x: math.cos(math.radians(x)),
    "tan": lambda x: math.tan(math.radians(x)), "arctan": lambda x: math.degrees(math.atan(x)),
    "arccos": lambda x: math.degrees(math.acos(x)),
}  # fmt: skip
_PLAIN = {
    "\u202f": "",
    ",": ".",
    ";": ",",
    "−": "-",
    "·": "*",
    "√": "sqrt",
    "π": "pi",
    "^": "**",
    "°": "",
    "⌊": "floor(",
    "⌈": "ceil(",
    "⌋": ")",
    "⌉": ")",
}


def read_text(printed):
    printed = re.sub(
        "[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda m: f"**({m[0].translate(str.maketrans('⁻⁰¹²³⁴⁵⁶⁷⁸⁹', '-0123456789'))})", printed
    )
    return eval(re.sub(r"\|([^|]*)\|", r"abs(\1)", printed).translate(str.maketrans(_PLAIN)), dict(FUNCTIONS))


def read_mathml(printed):
    """As it is drawn, and as it reads where the tags are stripped: the two must agree."""

    def drawn(node):
        parts = [drawn(child) for child in node if child.tag != "mspace"]
        form = {"mfrac": "(({})/({}))", "msup": "({})**({})", "msqrt": "√(" + "{}" * len(parts) + ")"}.get(node.tag)
        return form.format(*parts) if form else (node.text or "") + "".join(parts)

    tree = ElementTree.fromstring(f"<math>{printed}</math>")
    value = read_text(drawn(tree))
    assert math.isclose(read_text("".join(tree.itertext())), value, rel_tol=1e-6, abs_tol=1e-9), printed
    return value


def assert_mathml_is_whole(html):
    """A browser silently drops text that stands outside a token, such as a bare equals sign."""
    for formula in re.findall("<math>.*?</math>", html):
        for node in ElementTree.fromstring(formula).iter():
            assert not (node.tail or "").strip(), formula
            assert node.tag in ("mi", "mn", "mo", "mtext", "mspace") or not (node.text or "").strip(), formula
            assert node.tag not in ("mfrac", "msub", "msup") or len(node) == 2, formula


def assert_working_adds_up(sheet):
    """Every printed substitution, in text and in MathML, gives its printed result."""
    for step in sheet.entries:
        if isinstance(step, Step) and not step.given:
            result = read_text(TEXT.quantity(step.value, ""))
            for value in (read_text(TEXT.numbers(step.expr)), read_mathml(MATHML.numbers(step.expr))):
                assert math.isclose(value, result, rel_tol=1.1e-3, abs_tol=1e-6), " = ".join(step.equation())
    assert_mathml_is_whole(sheet._repr_html_())
