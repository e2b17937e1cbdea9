"""Progress as the text of its file, which the page keeps in the browser and other tabs change too."""

from betonkit.engine.quiz.entries import merged
from betonkit.engine.quiz.progress import Entries, NewerFile, Progress, decode, encode
from betonkit.engine.working.errors import InputError


class Storage:
    """The page stores what `leave` gives only if nothing was stored since `arrive`. Otherwise the newer text arrives."""

    def __init__(self, progress: Progress) -> None:
        self.progress = progress
        self._stored: Entries = {}
        self._newer = False

    def arrive(self, text: str | None) -> dict[str, object]:
        """Take in what is stored, keeping our own changes. Gives what the page must do or say."""
        self._newer = False
        try:
            theirs, advice = decode(text.encode(errors="replace")) if text else {}, {}
        except NewerFile as error:
            self._newer = True
            return {"notice": f"{error} Jawaban baru belum disimpan."}
        except InputError:
            notice = "Kemajuan yang tersimpan rusak, jadi disisihkan. Kemajuan dicatat lagi dari sekarang."
            theirs, advice = {}, {"notice": notice, "damaged": True}
        base, self._stored = self._stored, theirs

        def both(ours: Entries) -> Entries:
            changed = {id: entry for id, entry in ours.items() if entry not in (base.get(id), theirs.get(id))}
            clashing = {
                id: merged(theirs[id], x) for id, x in changed.items() if theirs.get(id) not in (None, base.get(id))
            }
            return ours | theirs | changed | clashing

        self.progress.apply(both)
        return dict(advice)

    def leave(self) -> str | None:
        """The text to store, if there is anything new."""
        entries = self.progress.entries()
        return None if self._newer or entries == self._stored else encode(entries).decode()
