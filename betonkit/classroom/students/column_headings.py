"""What a column of a class list or of a form's responses holds, told from its heading."""

import re

# The kinds of column
NAME = "Nama"
FIRST = "Nama depan"
LAST = "Nama belakang"
GROUP = "Kelas"
TIME = "Waktu"
VERSION = "Versi"
ROLL = "No"
ABSEN = "Absen"  # a roll number in one list, and a count of absences in the next
REAL_IDS = ("NIS", "NIM", "NISN", "ID")  # in order of preference
IDS = (*REAL_IDS, ROLL, ABSEN)

Columns = dict[str, list[int]]  # the places of the columns of each kind

_NO = "(no|nomor|nomer)"
_WHO = "(siswa ?i?|peserta ?(didik)?|mahasiswa|murid|pd|taruna|santri|anak|student)"
# The headings of each kind, in lower case and without punctuation
_HEADINGS = {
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
_KEY_WORDS = {
    "NISN": "nisn",
    "NIS": "nis|nipd|induk",
    "NIM": "nim|npm|nrp",
    ROLL: "absen|presensi",
    VERSION: "versi|paket",
    GROUP: "kelas|rombel",
    NAME: "nama|name",
}
# With one of these words, a name or number is not the student's.
_SOMEONE_ELSES = re.compile(
    r"\b(ayah|ibu|wali|orang tua|ortu|guru|dosen|teman|rekan|pasangan|anggota|ketua|pengawas|sekolah|panggilan|pengguna|user"
    r"|kelompok|file|berkas|mapel|mata|pelajaran|jumlah)"
)
# A sentence of only these words, beside its key word, surely asks for the student's own.
_PLAIN_ASKING = re.compile(
    r"(tulis|masuk|ketik|isi|pilih)(kan|lah)?|silakan|harap|siapa|berapa|apa|anda|kamu|mu|nya|lengkap(mu)?|siswa|mahasiswa"
    r"|peserta|didik|no|nomor(mu)?|soal|dengan|huruf|kapital|besar|di|sini|your|full|enter|what|is"
)
_FROM_MICROSOFT = re.compile(r"(?i)(start|completion) time|waktu (mulai|selesai|penyelesaian)")
_ADDED_BY_FORMS = re.compile(
    r"id|(start|last modified) time|waktu (mulai|.*diubah)|.*e-?mail.*|username|nama pengguna|(total )?(score|skor|points|poin)\b.*"
    r"|(quiz )?feedback.*|umpan balik.*|grade posted time|.*\[(score|skor|feedback|masukan)\]",
    re.IGNORECASE,
)
_BEFORE_A_STEP = r"(?:soal|jawaban|nomor|no\.?)? ?\(?"
_STEPS_LETTER = r" ?[.-]? ?(?P<letter>[a-z])(?![a-z0-9])"
_NO_LETTER = r"(?![0-9a-z])"
# The start of an answer's heading: "1a", "Soal 2.b", "3"
STEP = re.compile(rf"{_BEFORE_A_STEP}(?P<number>[0-9]{{1,3}})(?:{_STEPS_LETTER}|{_NO_LETTER})", re.IGNORECASE)


def added_by_forms(heading: str) -> bool:
    """Tell whether Google or Microsoft Forms adds this column by itself."""
    return bool(_ADDED_BY_FORMS.fullmatch(heading[:300]))


def names_a_step(heading: str) -> bool:
    """Tell whether a heading starts with a whole code, such as 1a."""
    step = STEP.match(heading)
    return bool(step and step["letter"])


def kind_of(heading: str) -> str | None:
    """Return the kind of column that has this heading, if any."""
    words = _words(heading)
    joined = words.replace(" ", "")  # for N.I.S. and N A M A
    if re.fullmatch("nam[ae][0-9]", words):  # Microsoft Forms' name for a question that is called like its own column
        return NAME
    for kind, pattern in _HEADINGS.items():
        if re.fullmatch(pattern, words) or re.fullmatch(pattern, joined):
            return kind
    return None


def kind_asked_for(sentence: str) -> str | None:
    """Return the kind of column that a form's question asks for, going by its first key word."""
    words = _words(sentence)
    if added_by_forms(sentence) or STEP.match(sentence) or _SOMEONE_ELSES.search(words):
        return None
    mentions = []
    for kind, pattern in _KEY_WORDS.items():
        if found := re.search(rf"\b({pattern})(mu|nya)?\b", words):
            mentions.append((found.start(), kind))
    return min(mentions)[1] if mentions else None


def is_loose_name_heading(heading: str) -> bool:
    """Tell whether a heading such as "Nama Putra" may be that of the students' names."""
    words = _words(heading)
    return words.startswith("nama ") and not kind_of(heading) and not _SOMEONE_ELSES.search(words)


def columns_of(headings: list[str]) -> Columns:
    """Find the columns of each kind, the surest first. In a form's responses, a question may ask for a kind."""
    columns: Columns = {}
    others = {}
    for place, heading in enumerate(headings):
        if not heading:
            continue
        if kind := kind_of(heading):
            columns.setdefault(kind, []).append(place)
        else:
            others[place] = heading
    is_a_form = TIME in columns or any(names_a_step(heading) for heading in headings)
    if not is_a_form:
        return columns
    accounts_name = []  # which may be empty, or that of the phone's owner
    if NAME in columns and any(_FROM_MICROSOFT.fullmatch(heading) for heading in headings):
        accounts_name = [columns[NAME].pop(0)]
    asked_for = {place: kind_asked_for(heading) for place, heading in others.items()}
    for kind in _KEY_WORDS:
        asking = [place for place in others if asked_for[place] == kind]
        plainly = [place for place in asking if _asks_plainly(others[place], kind)]
        # A question with other words in it counts only where nothing else could be meant.
        if not columns.get(kind) and (plainly or len(asking) == 1):
            columns[kind] = plainly or asking
        elif plainly and kind == NAME:
            columns[kind] += plainly
    if accounts_name:
        columns[NAME] += accounts_name
    return columns


def _asks_plainly(sentence: str, kind: str) -> bool:
    key_word = rf"({_KEY_WORDS[kind]})(mu|nya)?"
    return all(re.fullmatch(key_word, word) or _PLAIN_ASKING.fullmatch(word) for word in _words(sentence).split())


def places_of(columns: Columns, *kinds: str) -> list[int]:
    """Return the places of all columns of these kinds, kind by kind."""
    return [place for kind in kinds for place in columns.get(kind, [])]


def first_place(columns: Columns, *kinds: str) -> int | None:
    """Return the place of the first column of these kinds, if there is one."""
    return next(iter(places_of(columns, *kinds)), None)


def name_in(cells: list[str], columns: Columns) -> str:
    """Read the student's name from a row: her whole name, or else her first and last name joined."""

    def filled(kind: str) -> list[str]:
        return [cells[place] for place in columns.get(kind, []) if place < len(cells) and cells[place]]

    if whole := filled(NAME):
        return whole[0]
    first = filled(FIRST)[:1]
    last = [name for name in filled(LAST)[:1] if name.strip("-. ")]
    if first == last:  # a student who has one name may type it twice
        return " ".join(first)
    return " ".join(first + last)


def _words(heading: str) -> str:
    """Return a heading in lower case, without punctuation or what stands in brackets."""
    bare = re.sub(r"\(.*\)", "", heading[:120].lower())
    return " ".join(re.findall("[a-z0-9]+", bare))
