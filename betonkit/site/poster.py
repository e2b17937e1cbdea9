"""The site's address as a QR code, for the projector and for the terminal."""

import io

import segno

from betonkit.classroom import network
from betonkit.engine.working import markup

_PAGE = """<!doctype html><html lang="id"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>Alamat betonkit</title><link rel="icon" href="data:,"><style>body {{ font: 3.4vmin system-ui, sans-serif; text-align: center }}
svg {{ width: 56vmin; display: block; margin: auto }} h1 {{ font-size: 7vmin; margin: 0 }} p {{ margin: 0.6em }}</style>
<p>Sambungkan ponselmu ke Wi-Fi yang sama, lalu pindai kode ini atau ketik alamatnya.</p>{codes}
<p><a href="index.html">Buka buku kerja di layar ini</a></p></html>"""


def page(urls: list[str]) -> str:
    """Write the page that shows the first address, with the others folded away."""
    if not urls:
        return _PAGE.format(codes=markup.paragraphs(network.invitation(urls)))
    codes = _code_html(urls[0])
    if len(urls) > 1:
        others = "".join(_code_html(url) for url in urls[1:])
        codes += markup.folded("Tidak terbuka? Coba alamat lain laptop ini", others)
    return _PAGE.format(codes=codes)


def for_terminal(url: str) -> str:
    """Draw the code in block characters."""
    out = io.StringIO()
    segno.make_qr(url).terminal(out, compact=True)
    return out.getvalue()


def _code_html(url: str) -> str:
    return f"{segno.make_qr(url).svg_inline(omitsize=True)}<h1>{markup.text(url.rstrip('/'))}</h1>"
