"""The outputs that a notebook has stored, as HTML."""

import base64
import html
import io
from collections.abc import Callable, Mapping
from typing import Any

from PIL import Image

from betonkit.engine.working import markup


def output_html(output: Any, clean: Callable[[str], str]) -> str:
    """Write the richest form that an output has. `clean` makes its own HTML safe."""
    data = output.get("data", {})
    if "text/html" in data:
        return clean(data["text/html"])
    if "image/png" in data:
        return _panels_html(data["image/png"], output.metadata.get("image/png", {}))
    if "image/jpeg" in data:
        return _image_html("image/jpeg", data["image/jpeg"])
    if "image/svg+xml" in data:
        return _image_html("image/svg+xml", base64.b64encode(data["image/svg+xml"].encode()).decode())
    text = data.get("text/plain") or output.get("text", "")
    return f"<pre>{html.escape(text)}</pre>" if text else ""


def data_url(kind: str, content: bytes) -> str:
    """Return an address that holds a file of this media type."""
    return f"data:{kind};base64,{base64.b64encode(content).decode()}"


def _image_html(kind: str, encoded: str) -> str:
    return f'<figure><img src="data:{kind};base64,{markup.attribute(encoded)}" alt="Gambar"></figure>'


def _panels_html(encoded: str, metadata: Mapping[str, Any]) -> str:
    """Cut a stored picture into its panels, which then wrap on a phone and keep their size."""
    whole = Image.open(io.BytesIO(base64.b64decode(encoded)))
    shown_width = metadata.get("width", whole.width)
    scale = whole.width / shown_width
    panels = metadata.get("panels") or [(0, 0, shown_width, round(whole.height / scale))]
    images: list[str] = []
    for left, top, width, height in panels:
        right = min(whole.width, int((left + width) * scale))
        bottom = min(whole.height, int((top + height) * scale))
        out = io.BytesIO()
        whole.crop((int(left * scale), int(top * scale), right, bottom)).save(out, "png")
        address = data_url("image/png", out.getvalue())
        description = "" if images else markup.attribute(metadata.get("alt", "Gambar"))  # it is read out once
        images.append(f'<img src="{address}" style="width:{width / 14.5:.2f}em" alt="{description}">')
    return f'<figure class="stored">{"".join(images)}</figure>'
