"""Reinforced concrete for Indonesian students: every result carries its working.

The names below are the public interface. Each loads on first use, so `import betonkit` is quick.
"""

import importlib
import sys
from typing import TYPE_CHECKING, Any

from . import old_paths
from .engine.lazy import on_first_use

__version__ = "0.1.0"

if TYPE_CHECKING:
    from .classroom.class_list import read_class_list as read_class_list
    from .classroom.demo import show_demo_desk as show_demo_desk
    from .classroom.desk import show_marking_desk as show_marking_desk, show_paper_desk as show_paper_desk
    from .engine.examples import example as example, examples as examples
    from .engine.quiz.bank import question as question, questions as questions
    from .engine.quiz.marking import mark as mark
    from .engine.widgets.lessons_list import show_lessons as show_lessons
    from .engine.widgets.own_code import show_formulas as show_formulas, slide as slide
    from .engine.widgets.parts_list import show_parts as show_parts
    from .engine.widgets.progress_panel import show_progress as show_progress
    from .engine.widgets.show import (
        explore as explore,
        point_at as point_at,
        practice as practice,
        show_erratum as show_erratum,
        show_example as show_example,
        show_figure as show_figure,
        show_project as show_project,
        show_table as show_table,
        take_test as take_test,
    )
    from .engine.working.errors import InputError as InputError
    from .engine.working.numbers import parse_number as parse_number
    from .engine.working.sheet import Sheet as Sheet
    from .lessons.fondasi_tiang.calc.broms import broms_pile as broms_pile
    from .members.beam.deflection import beam_deflection as beam_deflection
    from .members.beam.design import design_beam as design_beam
    from .members.beam.flange import flange_width as flange_width
    from .members.beam.special import special_beam as special_beam
    from .members.beam.strength import beam_strength as beam_strength
    from .members.column.design import design_column as design_column
    from .members.column.slender import magnify_moment as magnify_moment
    from .members.column.strength import Column as Column
    from .members.column.sway import magnify_sway as magnify_sway
    from .members.compare import compare_editions as compare_editions
    from .members.footing.anchorage import development_length as development_length
    from .members.footing.pad import check_footing as check_footing
    from .members.formwork.pressure import form_pressure as form_pressure
    from .members.shear.deep_beam import design_deep_beam as design_deep_beam
    from .members.shear.layout import stirrup_layout as stirrup_layout
    from .members.shear.stirrups import design_stirrups as design_stirrups, shear_strength as shear_strength
    from .members.shear.torsion import design_torsion as design_torsion
    from .members.slab.continuous import continuous_beam as continuous_beam
    from .members.slab.design import design_slab as design_slab
    from .members.slab.two_way import slab_moments as slab_moments, two_way_depth as two_way_depth
else:
    __all__, __getattr__, __dir__ = on_first_use(__name__)

old_paths.install()
if not str(getattr(sys.stdout, "encoding", None) or "utf").lower().startswith("utf"):
    importlib.import_module(".engine.console", __name__).spell_out_symbols()


def _plot(sheet: Any) -> Any:
    """What `Sheet.plot()` calls: the one way from a result down to the drawings."""
    picture = importlib.import_module(".engine.drawing", __name__).picture_of(sheet)
    return picture if sys.platform == "emscripten" else picture.figure()  # the site has no matplotlib
