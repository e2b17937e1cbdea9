"""How a beam loses stiffness as it cracks."""

import numpy as np

from betonkit.engine.drawing import COMPRESSION, INK, MUTED, TENSION, Picture, illustration
from betonkit.engine.examples import example
from betonkit.formulas.deflection import effective_inertia, span_deflection


@illustration("lendutan-kekakuan")
def stiffness() -> Picture:
    picture = Picture(
        "Grafik beban terhadap lendutan. Mula-mula balok mengikuti garis curam penampang utuh. Setelah retak, kurvanya "
        "melandai mendekati garis penampang retak."
    )
    sheet = example("lendutan-contoh-persegi").sheet
    L, Ec, Ig, Icr = (sheet[key] for key in ("span", "Ec", "Ig", "Icr"))
    full = sheet["dead"] + sheet["live"]
    cracks = full * sheet["Mcr"] / sheet["M_DL"]
    w = np.linspace(cracks, full * 0.7, 30)
    chart = picture.chart((0, 18), (0, w[-1]), "lendutan (mm)", "beban (kN/m)", (470, 310))
    for inertia, colour, dash, name in ((Ig, COMPRESSION, "--", "utuh, Ig"), (Icr, MUTED, ":", "retak, Icr")):
        chart.line([(0, 0), (span_deflection(w[-1], L, Ec, inertia), w[-1])], colour, 1.6, dash, name)
    sag = span_deflection(w, L, Ec, effective_inertia(cracks, w, Ig, Icr))
    chart.curve([0, *sag], [0, *w], TENSION, 2.6, label="efektif, Ie")
    chart.legend("bottom right")
    chart.dot((sag[0], cracks), INK)
    chart.callout((sag[0], cracks), "retak\npertama", -6, 44)
    return picture
