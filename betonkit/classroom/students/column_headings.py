"""What a column of a class list or of a form's responses holds, told from its heading."""

import re

ROLL, NAME, FIRST, LAST, GROUP, TIME, VERSION = "No", "Nama", "Nama depan", "Nama belakang", "Kelas", "Waktu", "Versi"
ABSEN = "Absen"  # a roll number in one list, and a count of absences in the next
REAL_IDS = ("NIS", "NIM", "NISN", "ID")  # in order of preference
IDS = (*REAL_IDS, ROLL, ABSEN)
_NO, _WHO = "(no|nomor|nomer)", "(siswa ?i?|peserta ?(didik)?|mahasiswa|murid|pd|taruna|santri|anak|student)"
_WHOLE = {
    "NIS": rf"nis|nipd|nis ?(nisn|nim|nipd|lokal)|nipd ?nisn?|{_NO}? ?induk( {_WHO}| sekolah)?( nisn?)?|{_NO} nis",
    "NIM": rf"nim|npm|nrp|nim ?(npm|nis)|{_NO} (induk |pokok )?mahasiswa|{_NO} (pokok|stambuk)|stambuk",
    "NISN": rf"nisn|nisn ?nis|{_NO} (nisn|induk siswa nasional)",
    "ID": rf"id ?number|{_NO} (id|peserta|ujian)|id {_WHO}|student (id|number)|sis user id",
    ROLL: rf"{_NO}|{_NO}? ?(urut|urt)|{_NO} ?(absen|absensi|presensi|abs)",
    ABSEN: "absen|presensi",
    NAME: rf"(student|full)? ?name|nama ?(lengkap)? ?{_WHO}?( lengkap)?|{_WHO}",
    FIRST: "(first|given) ?name|nama (depan|pertama|awal)",
    LAST: "(last|family) ?name|surname|nama (belakang|akhir|keluarga)",
    GROUP: "(nama )?(kelas|kls|rombel|rombongan belajar)( saat ini| rombel)?|tingkat rombel|class(room)?|groups?|grup|section",
    TIME: "timestamp|cap waktu|stempel waktu|completion time|waktu (selesai|penyelesaian|kirim|pengiriman)|submitted( on| at)?|completed",
    VERSION: "versi|version|paket|(versi|paket|kode|tipe) (soal|lembar)",
}
# A form asks in sentences: "Tuliskan nama lengkapmu".
_WITHIN = {
    "NISN": "nisn",
    "NIS": "nis|nipd|induk",
    "NIM": "nim|npm|nrp",
    ROLL: "absen|presensi",
    VERSION: "versi|paket",
    GROUP: "kelas|rombel",
    NAME: "nama|name",
}
_ANOTHERS = r"ayah|ibu|wali|orang tua|ortu|guru|dosen|sekolah|panggilan|pengguna|user|kelompok|file|berkas|mapel|pelajaran|jumlah"
_FORMS_OWN = re.compile(
    r"id|(start|last modified) time|waktu (mulai|.*diubah)|.*e-?mail.*|username|nama pengguna|(total )?(score|skor|points|poin)\b.*"
    r"|(quiz )?feedback.*|umpan balik.*|grade posted time|.*\[(score|skor|feedback|masukan)\]",
    re.IGNORECASE,
)
STEP = re.compile(
    r"(?:soal|jawaban|nomor|no\.?)? ?\(?([0-9]{1,3})(?: ?[.-]? ?([a-z])(?![a-z0-9])|(?![0-9a-z]))", re.IGNORECASE
)

Columns = dict[str, list[int]]


def forms_own(cell: str) -> bool:
    """Whether Google or Microsoft Forms adds this column by itself."""
    return bool(_FORMS_OWN.fullmatch(cell[:300]))


def kind_of(cell: str, sentences: bool = False) -> str | None:
    words = " ".join(re.findall("[a-z0-9]+", re.sub(r"\(.*\)", "", cell[:120].lower())))
    for kind, pattern in _WHOLE.items():
        if any(re.fullmatch(pattern, x) for x in (words, words.replace(" ", ""))):  # also N.I.S. and N A M A
            return kind
    if not sentences or forms_own(cell) or STEP.match(cell) or re.search(rf"\b({_ANOTHERS})", words):
        return None
    named = [
        (found.start(), kind) for kind, x in _WITHIN.items() if (found := re.search(rf"\b({x})(mu|nya)?\b", words))
    ]
    return min(named)[1] if named else None


def columns_of(cells: list[str]) -> Columns:
    """The columns of each kind. Sentences count beside a time or an answer's code, and only for a kind that is lacking."""
    found: Columns = {}
    for i, cell in enumerate(cells):
        if cell and (kind := kind_of(cell)):
            found.setdefault(kind, []).append(i)
    if TIME in found or any((step := STEP.match(cell)) and step[2] for cell in cells):
        for i, cell in enumerate(cells):
            kind = None if not cell or kind_of(cell) else kind_of(cell, sentences=True)
            if kind and (kind not in found or kind == NAME):  # Microsoft's own "Name" may be empty
                found.setdefault(kind, []).append(i)
    return found


def name_in(cells: list[str], columns: Columns) -> str:
    """The first and last name joined; else the whole name, the form's own question before its account's name."""

    def filled(kind: str) -> list[str]:
        return [cells[i] for i in columns.get(kind, []) if i < len(cells) and cells[i]]

    first, last = filled(FIRST)[:1], [x for x in filled(LAST)[:1] if x.strip("-. ")]
    whole = filled(NAME)[-1:] if TIME in columns else filled(NAME)[:1]
    return " ".join(whole or ([*first, *last] if first != last else first))  # who has one name may type it twice
