"""Writing a file so that it is never left half written."""

import os
from pathlib import Path


def write_whole(path: Path, content: bytes) -> None:
    """Replace the file with `content`. If that fails, as on a full disk, the file stays as it was."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.{os.getpid()}.tmp")
    try:
        with draft.open("wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    except OSError as error:
        draft.unlink(missing_ok=True)
        raise OSError(error.errno, error.strerror, str(path)) from error
