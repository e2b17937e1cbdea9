"""The spreadsheet in which a teacher writes questions: the empty one, and reading it back."""

import re
from typing import Any

from betonkit.engine.quiz.catalogues import QUESTIONS
from betonkit.engine.quiz.parts import LETTERS
from betonkit.engine.quiz.question import Question
from betonkit.engine.working.errors import InputError
from betonkit.engine.working.numbers import THIN_SPACE, decimals, fmt, quoted

from ..spreadsheets import write as xlsx
from ..spreadsheets.formats import Figure
from ..spreadsheets.read import read_grids
from ..students.class_list import check_width, plain_words
from .own_questions import MOST_OPTIONS, question_from

FILE_NAME, MOST_QUESTIONS = "soal-saya.xlsx", 200
_OPTIONS = list(LETTERS[:MOST_OPTIONS])
_HEADER = [
    "Soal",
    *map(str.upper, _OPTIONS),
    "Kunci",
    "Satuan",
    "Toleransi (%)",
    "Pembahasan",
    "Kode soal",
    "Angka",
    "Bobot",
]
_WIDTHS = [50, *[16] * MOST_OPTIONS, 8, 9, 10, 30, 22, 44, 8]
_EXAMPLES: list[dict[str, object]] = [
    {
        "Soal": "Tulangan apa yang menahan geser?",
        "A": "Sengkang",
        "B": "Tulangan tekan",
        "C": "Tulangan susut",
        "Kunci": "A",
    },
    {"Soal": "Berapa luas penampang balok 300 × 500 mm?", "Kunci": "150000", "Satuan": "mm²", "Toleransi (%)": "0"},
    {"Kode soal": "kb1-tugas-1", "Angka": "d = 300 sampai 400 langkah 10; fc = 20 atau 25; bars = 3D29", "Bobot": "10"},
]
_RANGE = re.compile(
    r"(?i)(.+?) ?(?:sampai|s/d|s\.d\.|\.\.+|(?<=[0-9 ])[-–]) ?(.+?)(?: ?\(?(?:langkah|kelipatan|per|tiap) (.+?)\)?)?"
)


def empty_template() -> bytes:
    book = xlsx.Book()
    lead = "Satu baris untuk satu soal. Lihat lembar Contoh. Pembahasan dan Bobot boleh kosong."
    book.add_sheet("Soal", ("Soal saya", lead), _HEADER, [], _WIDTHS, typed_from=0, frozen=1)
    lead = "Pilihan ganda, isian angka, dan soal buku kerja dengan angka Anda. Lembar ini tidak ikut dicetak."
    book.add_sheet(
        "Contoh", ("Contoh", lead), _HEADER, [list(map(x.get, _HEADER)) for x in _EXAMPLES], _WIDTHS, frozen=1
    )
    rows = [[x.id, x.title, _stated(x), x.pose().text] for x in QUESTIONS if x.markable]
    lead = "Salin kodenya, lalu tulis hanya angka yang ingin diganti. Tanpa Angka, setiap siswa mendapat angka acak."
    book.add_sheet(
        "Daftar soal",
        ("Soal buku kerja", lead),
        ["Kode soal", "Judul", "Angka", "Bunyinya"],
        rows,
        [28, 44, 70, 120],
        frozen=1,
    )
    return book.content()


def _stated(question: Question) -> str:
    def written(value: Any) -> str:
        if isinstance(value, list | tuple):
            return " / ".join(map(written, value))
        return value if isinstance(value, str) else fmt(value, extra=4).replace(THIN_SPACE, "")

    return "; ".join(f"{name} = {written(value)}" for name, value in question.given.items() if _settable(value))


def _settable(value: Any) -> bool:
    return all(type(x) in (int, float, str) for x in (value if isinstance(value, list | tuple) else [value]))


def _key(heading: str) -> str:
    return plain_words(re.sub(r"(?i)^(pilihan|opsi) (?=.$)|(?<=kunci) jawaban|\(.*", "", heading))


def questions_in(content: bytes) -> list[tuple[Question, float | None]]:
    """Each with its weight, if it has one. Every row with a mistake is named."""
    known = set(map(_key, _HEADER))
    found, faults = list[tuple[Question, float | None]](), []
    for grid in read_grids(content, lambda cells: len(known.intersection(map(_key, cells)))):
        start = next((i for i, x in enumerate(grid.rows[:60]) if len(known.intersection(map(_key, x.cells))) > 1), None)
        if start is None or grid.name in ("Contoh", "Daftar soal"):
            continue
        header, rows = grid.rows[start], grid.rows[start + 1 :]
        if len(found) + len(rows) > MOST_QUESTIONS:
            raise InputError(f"Soalnya lebih dari {MOST_QUESTIONS}.")
        for row in rows:
            cells = dict.fromkeys(known, "") | {_key(x): row[i] for i, x in enumerate(header.cells) if _key(x) in known}
            check_width(grid, row, header)
            try:
                found += [_question(cells)] if any(cells.values()) else []
            except InputError as error:
                faults.append(f"Baris {row.number}: {error}")
    if faults or not found:
        raise InputError("\n".join(faults) or f"Belum ada soal di berkas ini. Isi lembar Soal pada {FILE_NAME}.")
    return found


def _question(cells: dict[str, str]) -> tuple[Question, float | None]:
    weight = _number(cells["bobot"], "Bobot") if cells["bobot"] else None
    if weight is not None and weight <= 0:
        raise InputError("Bobot harus lebih dari nol.")
    code = cells["kodesoal"] or cells["soal"] * bool(
        re.fullmatch(r"[a-z0-9]+(-[a-z0-9]+)+", cells["soal"]) and not cells["kunci"]
    )
    if not code:
        return question_from({"own": _own(cells)}), weight
    if cells["kunci"] or any(map(cells.get, _OPTIONS)) or cells["soal"] not in ("", code):
        raise InputError("Soal buku kerja sudah mempunyai bunyi dan kuncinya. Isi Kode soal dan Angka saja.")
    base = QUESTIONS[code.lower()]
    if not base.markable:
        raise InputError(f"{base.id} adalah soal uraian, yang tidak dapat dinilai otomatis.")
    question = question_from({"id": base.id, "numbers": _numbers(cells["angka"], base)})
    for seed in range(3):
        question.variant(seed)
    return question, weight


def _own(cells: dict[str, str]) -> dict[str, Any]:
    if not cells["soal"] or not cells["kunci"]:
        raise InputError(f"{'Kunci' if cells['soal'] else 'Soal'}nya kosong.")
    if cells["angka"]:
        raise InputError("Kolom Angka hanya untuk soal buku kerja. Isi juga Kode soal, atau kosongkan Angka.")
    own = {"text": str(cells["soal"]), "why": str(cells["pembahasan"])}
    options = [str(cells[x]) for x in _OPTIONS]
    while options and not options[-1]:
        options.pop()
    if not all(options):
        raise InputError(f"Pilihan {_OPTIONS[options.index('')].upper()} kosong, padahal sesudahnya terisi.")
    if options:
        letters = [x for x in re.split(r"[\s,;/.()]+|atau", cells["kunci"].lower()) if x]
        return own | {"options": options, "right": "".join(letters) if all(len(x) == 1 for x in letters) else ""}
    tolerance = _number(cells["toleransi"].rstrip("% "), "Toleransi") if cells["toleransi"] else 1
    return own | {"key": _number(cells["kunci"], "Kunci"), "unit": str(cells["satuan"]), "tolerance": tolerance / 100}


def _number(text: str, what: str, near: float | None = None) -> float:
    """`1.500` is refused, unless only one of its readings is of the size of `near`."""
    readings = [float(text)] if isinstance(text, Figure) else [float(x) for x in decimals(text)]
    if len(readings) > 1 and near:
        readings = [x for x in readings if 1 / 20 < abs(x / near) < 20] or readings
    if not readings:
        raise InputError(f"{what} {quoted(text)} bukan angka. Tulis angkanya saja, tanpa satuan atau rumus.")
    if len(readings) > 1:
        raise InputError(
            f"{what} {quoted(text)} dapat dibaca dua macam. Tulis {readings[1]:.0f}, atau {text.strip()}0 untuk desimal."
        )
    return int(readings[0]) if readings[0] == int(readings[0]) and abs(readings[0]) < 1e15 else readings[0]


def _numbers(text: str, base: Question) -> dict[str, Any]:
    """`d = 300 sampai 400 langkah 10; fc = 20 atau 25` as the rules that `own_questions` draws by."""
    rules: dict[str, Any] = {}
    for piece in filter(None, map(str.strip, re.split(r";|,? (?=[A-Za-z]\w*'? ?=)", text[:2000]))):
        name, equals, value = (x.strip(" '") for x in piece.partition("="))
        if not equals or not value or name in rules:
            raise InputError(
                f"Angka {quoted(piece)} tidak terbaca, atau ditulis dua kali. Tulis misalnya d = 400; fc = 25."
            )
        usual = base.given.get(name, "")
        if not _settable(usual):
            raise InputError(f"{name} tidak dapat diganti dari sini.")
        if isinstance(usual, int | float) and not decimals(value) and (span := _RANGE.fullmatch(value)):
            low, high = (_number(x, name, usual) for x in span.groups()[:2])
            rules[name] = {"range": [low, high, _number(span[3], f"Langkah {name}") if span[3] else _step(low, high)]}
        else:
            rules[name] = {"among": [_value(x.strip(), name, usual) for x in re.split(r"\||\batau\b", value)]}
    return rules


def _value(text: str, name: str, usual: Any) -> Any:
    if isinstance(usual, list | tuple):
        if len(pieces := text.split("/")) != len(usual):
            raise InputError(f"{name} memerlukan {len(usual)} angka, dipisah dengan /.")
        return [_value(piece.strip(), name, x) for piece, x in zip(pieces, usual, strict=True)]
    return text if isinstance(usual, str) else _number(text, name, usual)


def _step(low: float, high: float) -> float:
    """The roundest that reaches both ends and leaves a few values between them."""
    steps = (100, 50, 10, 5, 1, 0.5, 0.1, 0.05, 0.01, 0.005, 0.001)
    fitting = [x for x in steps if all(abs(end / x - round(end / x)) < 1e-9 for end in (low, high))]
    whole = isinstance(low, int) and isinstance(high, int)
    return next((x for x in fitting if high - low >= 4 * x or (whole and x == 1)), steps[-1])
