"""Telling a list's own words, such as a total, a subheading or a signer's role, from a person's name.

One such word is not enough, since there are students called Rata Dewi and Wali Mutaqin. A label is one of these
words alone, or begins with two of them, or with one and a number.
"""

import re

TOTAL, NOTE, ROLE, STAFF_NUMBER, HEADING = "jumlah", "keterangan", "jabatan", "nomor pegawai", "judul"
_OPENING_WORDS = {
    TOTAL: "jumlah jml total subtotal rata rerata rekap rekapitulasi nilai class overall",
    NOTE: "keterangan ket catatan nb dicetak diunduh sumber",
    ROLE: "mengetahui diketahui menyetujui disetujui disahkan plt plh kepala ketua kaprodi kaprog kajur "
    "waka wakil wali walikelas guru dosen pengampu koordinator instruktur pengawas tanda paraf ttd",
    STAFF_NUMBER: "nip nidn nuptk niy nik",
    HEADING: "laki perempuan pria wanita l p kelas rombel kelompok daftar semester tahun halaman",
}
_KIND_OF = {word: kind for kind, words in _OPENING_WORDS.items() for word in words.split()}
# These go on a label, but make none by themselves: some are names too.
_FURTHER_WORDS = (
    "siswa siswi mahasiswa murid peserta didik taruna santri putra putri orang pindahan baru susulan hadir seluruh seluruhnya "
    "keseluruhan semua tertinggi terendah average sekolah madrasah program prodi jurusan kompetensi konsentrasi bengkel mata "
    "mapel bidang produktif kurikulum kesiswaan tangan oleh pada tanggal pelajaran ajaran ganjil genap smk smkn"
)
_LIST_WORDS = _KIND_OF.keys() | _FURTHER_WORDS.split()
_NUMBER = re.compile("[0-9]+|[ivx]+")
_PLACE_AND_DATE = re.compile(r"[\w .]{3,30}, [\w .…/-]*20[0-9.]{2}")
_LETTERS_AND_A_NUMBER = re.compile(r"[A-Z]{2,6}(\. ?:?| ?:) ?[0-9][0-9 .]{4,}$")  # NBM. 7654321
_DOTTED_LINE = re.compile(r"[._…]{4}")
_DEGREE = re.compile(r"^(Drs|Dra|Dr|Ir|Prof|Bapak|Pak|Ibu|Bu|Hj)\b|^H\.|\b([SM]\. ?(Pd|T|ST|Si|Kom|Ag|Eng|Sc)|A\.Md)\b")


def kind_of_label(text: str) -> str:
    """Return what kind of label a text is. Empty if it may be a name."""
    words = _words(text)
    if not words:
        return NOTE if text.startswith("(") or _DOTTED_LINE.search(text) else ""
    if _LETTERS_AND_A_NUMBER.match(text) and " " in text:
        return STAFF_NUMBER
    first, *others = words
    goes_on_as_a_label = not others or others[0] in _LIST_WORDS or bool(_NUMBER.fullmatch(others[0]))
    if first in _KIND_OF and goes_on_as_a_label:
        return _KIND_OF[first]
    if ":" in _without_brackets(text) or _PLACE_AND_DATE.fullmatch(text):
        return _KIND_OF.get(first, NOTE)
    if others and first in ("nama", "siswa", "mahasiswa", "peserta") and set(others) <= _LIST_WORDS:
        return HEADING
    return ""


def opens_like_a_role(text: str) -> bool:
    """Tell whether a text begins with a word such as Kepala or Guru, whatever follows."""
    return any(_KIND_OF.get(word) == ROLE for word in _words(text)[:1])


def bears_a_degree(name: str) -> bool:
    """Tell whether a name has a teacher's title."""
    return bool(_DEGREE.search(name))


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W\d_]+|[0-9]+", _without_brackets(text).casefold())


def _without_brackets(text: str) -> str:
    return re.sub(r"\(.*?\)", " ", text[:300])
