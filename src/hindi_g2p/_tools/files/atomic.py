"""Writing a file whole or not at all."""

import itertools
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from hindi_g2p._errors import G2PError


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Gives a draft to write, which takes the place of `path` only if the block succeeds."""
    target = Path(os.path.realpath(path))
    if target.is_dir():
        raise G2PError(f"cannot write {path}: it is a directory")
    draft = target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        draft.touch()
        yield draft
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        raise G2PError(f"cannot write {path}: {error.strerror}") from None
    finally:
        if os.path.exists(draft):
            draft.unlink()


def keep_copy(path: Path) -> Path:
    """Copies a file to a name beside it that is not taken."""
    for number in itertools.count(1):
        copy = path.with_name(f"{path.name}.bak{number if number > 1 else ''}")
        if not os.path.lexists(copy):
            break
    with replacing(copy) as draft:
        shutil.copy2(path, draft)
    return copy
