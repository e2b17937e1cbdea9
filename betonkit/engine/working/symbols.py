"""From a key such as `As_prime_req` or `phiMn` to the symbol that the books print."""

import functools
import re
from typing import NamedTuple

GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "Delta": "Δ", "eps": "ε", "zeta": "ζ", "eta": "η",
    "theta": "θ", "kappa": "κ", "lambda": "λ", "mu": "μ", "nu": "ν", "xi": "ξ", "pi": "π", "rho": "ρ", "sigma": "σ",
    "sum": "Σ", "tau": "τ", "phi": "φ", "psi": "ψ", "omega": "ω",
}  # fmt: skip

_SUBSCRIPTS = {
    "max": "maks", "req": "perlu", "flange": "flens", "web": "badan", "crit": "kritis", "eff": "ef", "span": "bentang",
    "used": "pakai", "actual": "aktual", "punch": "pons", "pile": "tiang", "oneway": "1 arah", "face": "muka", "support": "tumpuan",
    "tie": "sengkang", "clear": "bersih", "trial": "coba", "book": "buku", "single": "tunggal", "double": "rangkap",
    "mid": "tengah",
}  # fmt: skip
_PREFIX = "(?:phi|sum|Delta)(?=[A-Z])"
_NAME = re.compile(rf"(?P<prefix>{_PREFIX})?(?P<base>{'|'.join(GREEK)}|[A-Za-z])(?P<rest>.*)")


class Symbol(NamedTuple):
    """The pieces of a printed symbol."""

    prefix: str  # φ in φMn
    base: str  # one letter, or upright words
    prime: bool
    subscript: str


@functools.lru_cache(maxsize=4096)
def parse_symbol(name: str) -> Symbol:
    """Split a key: its first letter or Greek name is the base, and the rest its subscript. `"EI"`, with quotes, stays whole."""
    match = _NAME.fullmatch("fc_prime" if name == "fc" else name)
    if not match:
        return Symbol("", name.strip('"'), False, "")
    parts = [part for part in match["rest"].split("_") if part]
    subscript = ",".join(_SUBSCRIPTS.get(part, part) for part in parts if part != "prime")
    base = GREEK.get(match["base"], match["base"])
    return Symbol(GREEK.get(match["prefix"], ""), base, "prime" in parts, subscript)


def plain_symbol(name: str) -> str:
    """Write a key's symbol for running text: `As',perlu`, `φMn`, `ρmin`, `s,maks`."""
    prefix, base, prime, subscript = parse_symbol(name)
    first, comma, rest = subscript.partition(",")
    tick = "'" if prime else ""
    if len(first) > 2 and base.isascii():  # a word would run into the letter
        return f"{prefix}{base}{tick},{subscript}"
    return f"{prefix}{base}{first}{tick}{comma}{rest}"
