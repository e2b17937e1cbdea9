"""How the column exercises ask for a learner's own section and load."""

from betonkit.engine.quiz import Given

SECTION = {
    "b": Given(label="lebar kolom, b", unit="mm"),
    "h": Given(label="sisi kolom searah lenturan, h", unit="mm"),
    "ds": Given(label="jarak tepi beton ke pusat tulangan, ds", unit="mm"),
    "fc": Given(label="mutu beton, fc'", unit="MPa"),
    "fy": Given(label="mutu baja, fy", unit="MPa"),
}
LOAD = {
    "Pu": Given(label="gaya tekan terfaktor, Pu", unit="kN"),
    "Mu": Given(label="momen terfaktor, Mu", unit="kNm"),
}
ALL_BARS = Given(label="seluruh tulangan memanjang, misalnya 8D22")
