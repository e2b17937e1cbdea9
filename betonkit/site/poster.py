"""The site's address as a QR code, for the projector and for the terminal."""

import io

import segno

from betonkit.classroom import network

_PAGE = """<!doctype html><html lang="id"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>Alamat betonkit</title><link rel="icon" href="data:,"><style>body {{ font: 3.4vmin system-ui, sans-serif; text-align: center }}
svg {{ width: 56vmin; display: block; margin: auto }} b {{ font-size: 7vmin }} p {{ margin: 0.6em }}</style>
<p>Sambungkan ponselmu ke Wi-Fi yang sama, lalu pindai kode ini atau ketik alamatnya.</p>{codes}
<p><a href="index.html">Buka buku kerja di layar ini</a></p></html>"""


def page(urls: list[str]) -> str:
    """Write the page for the projector."""
    return _PAGE.format(codes=network.codes_html(urls))


def for_terminal(url: str) -> str:
    """Draw the code in block characters."""
    out = io.StringIO()
    segno.make_qr(url).terminal(out, compact=True)
    return out.getvalue()
