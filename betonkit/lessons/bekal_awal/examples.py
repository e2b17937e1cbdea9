"""Worked examples of the foundations."""

from betonkit.engine.examples import load_examples
from betonkit.members.beam.strength import beam_strength

from .calc import beam_forces

RECORDS = load_examples(__name__, {"bekal-contoh-reaksi": beam_forces, "bekal-contoh-persegi": beam_strength})
