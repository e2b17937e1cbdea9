"""The addresses at which a class can reach this computer."""

import ipaddress
import re
import socket
import threading
import webbrowser

import psutil

EVERYWHERE = ("0.0.0.0", "::", "")
_VIRTUAL = re.compile(r"(?i)docker|br-|veth|vir|vmnet|vmware|vbox|wsl|tun|tap|tailscale|zt")


def url(host: str, port: int) -> str:
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


def own_url(ip: str, port: int) -> str:
    """What this computer's own browser opens."""
    return url({"0.0.0.0": "127.0.0.1", "": "127.0.0.1", "::": "::1"}.get(ip, ip), port)


def open_in_browser(address: str) -> None:
    """Without waiting for it: some browsers return only when they are closed."""
    threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()


def class_urls(ip: str, port: int) -> list[str]:
    """The likeliest first: real adapters before those of virtual machines and tunnels. None without a network."""
    if ip not in EVERYWHERE:
        return [url(ip, port)]
    running = {name for name, state in psutil.net_if_stats().items() if state.isup}
    found = [
        (bool(_VIRTUAL.search(name)), not address.is_private, str(address))
        for name, entries in psutil.net_if_addrs().items()
        if name in running
        for address in (ipaddress.ip_address(x.address) for x in entries if x.family == socket.AF_INET)
        if not address.is_loopback and not address.is_link_local
    ]
    return [url(address, port) for *_, address in sorted(found)]


def invitation(urls: list[str]) -> str:
    if not urls:
        return "Komputer ini belum tersambung ke jaringan. Sambungkan ke Wi-Fi atau hotspot kelas, lalu ulangi perintah ini."
    others = f"\nKalau tidak terbuka, coba: {', '.join(urls[1:])}" * (len(urls) > 1)
    return f"Alamat untuk siswa: {urls[0]}{others}"
