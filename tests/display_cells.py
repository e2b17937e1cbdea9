"""Cells that only display, and cells that do more. Python and JupyterLab's script must tell them apart alike."""

BK = "import betonkit as bk\n"
RUBRIC = "from betonkit.lessons.kb4_perancah_bekisting import show_rubric\n"

ONLY_DISPLAY = [
    BK + 'bk.practice("kb1-tugas-1")',
    BK + "bk.practice('kb1-tugas-1')",
    BK + "bk.practice( 'kb1-tugas-1' , guided = True )  \n\n",
    BK + 'bk.explore("kb1-daktilitas", guess=False)',
    "# Catatan guru\n" + BK + 'bk.explore("kb2-jarak")  # dipindah\r\nbk.show_table("tabel-a5")',
    BK + "bk.show_progress()",
    BK + 'bk.practice(id="kb1-tugas-1", guided=True)',
    RUBRIC + 'show_rubric("kb4-tugas-1")',
    BK + "from betonkit.lessons.lain import show_apa_saja\nshow_apa_saja()\nbk.show_lessons()",
]
DO_MORE = [
    "",
    BK,
    'bk.practice("kb1-tugas-1")',
    'bk.practice("kb1-tugas-1")\n' + BK,
    BK + '# bk.practice("kb1-tugas-1")',
    BK + 'bk.practice("kb1-tugas-1"); open("jejak", "w")',
    BK + 'bk.practice("kb1-tugas-1")\nopen("jejak", "w")',
    BK + 'bk.practice("kb1-tugas-1")  # x\ropen("jejak", "w")',
    BK + 'bk.practice(str(open("jejak", "w")))',
    BK + 'bk.practice(f"{print(1)}")',
    BK + 'bk.practice("kb1-tugas-1", guided=print(1))',
    BK + "bk.practice(\"kb1-tugas-1')",
    BK + 'bk.practice("a#")\n)',
    BK + '  bk.practice("kb1-tugas-1")',
    BK + 'bk.example("smk-1-contoh-1")',
    BK + '!ls\nbk.practice("kb1-tugas-1")',
    BK + 'show_rubric("kb4-tugas-1")',
    RUBRIC + 'bk.practice("kb1-tugas-1")',
    'from lain import show_rubric\nshow_rubric("kb4-tugas-1")',
    'from betonkit.lessons.lampiran_tabel import look_up\nlook_up("x")',
]
