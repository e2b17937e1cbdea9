"""The addresses at which a class can reach this computer."""

import ipaddress
import re
import socket
import threading
import webbrowser
from collections.abc import Sequence

import psutil

from betonkit.engine.optional_libraries import teachers_extra
from betonkit.engine.working import markup

EVERYWHERE = ("0.0.0.0", "::", "")
_VIRTUAL = re.compile(r"(?i)docker|br-|veth|vir|vmnet|vmware|vbox|wsl|tun|tap|tailscale|zt")


def url(host: str, port: int) -> str:
    """Write the address of a server. An IPv6 host needs brackets."""
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


def own_url(ip: str, port: int) -> str:
    """Return the address that this computer's own browser opens."""
    return url({"0.0.0.0": "127.0.0.1", "": "127.0.0.1", "::": "::1"}.get(ip, ip), port)


def open_in_browser(address: str) -> None:
    """Open an address without waiting: some browsers return only when they are closed."""
    threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()


def class_urls(ip: str, port: int) -> list[str]:
    """Return the addresses that the class may try: real adapters before those of virtual machines and tunnels."""
    if ip not in EVERYWHERE:
        return [url(ip, port)]
    running = {name for name, state in psutil.net_if_stats().items() if state.isup}
    ranked = []
    for adapter, entries in psutil.net_if_addrs().items():
        for entry in entries:
            if adapter not in running or entry.family != socket.AF_INET:
                continue
            address = ipaddress.ip_address(entry.address)
            if not address.is_loopback and not address.is_link_local:
                ranked.append((bool(_VIRTUAL.search(adapter)), not address.is_private, str(address)))
    return [url(address, port) for _, _, address in sorted(ranked)]


def invitation(urls: Sequence[str]) -> str:
    """Tell the teacher which address to give her class, or that there is no network."""
    if not urls:
        return "Komputer ini belum tersambung ke jaringan. Sambungkan ke Wi-Fi atau hotspot kelas, lalu mulai lagi."
    text = f"Alamat untuk siswa: {urls[0]}"
    if len(urls) > 1:
        text += f"\nKalau tidak terbuka, coba: {', '.join(urls[1:])}"
    return text


def codes_html(urls: Sequence[str]) -> str:
    """Show the first address with its QR code, and the others folded away."""
    with teachers_extra():
        import segno

    if not urls:
        return markup.paragraphs(invitation(urls))
    first, *others = [
        f"{segno.make_qr(url).svg_inline(omitsize=True, light='#fff')}<b>{markup.text(url.rstrip('/'))}</b>"
        for url in urls
    ]
    return first + markup.folded("Tidak terbuka? Coba alamat lain laptop ini", "".join(others)) if others else first
