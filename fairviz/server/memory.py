"""Keeps the memory of the server and its workers small."""

import ctypes
import gc
import platform

_OBJECTS_BETWEEN_COLLECTIONS = 200_000
_M_MMAP_THRESHOLD, _M_ARENA_MAX = -3, -8
_LARGE_BLOCK_BYTES = 256 * 1024
_GLIBC = ctypes.CDLL(None) if platform.libc_ver()[0] == "glibc" else None


def tune_memory() -> None:
    """Makes garbage collections rare, and has large blocks returned to the system when freed."""
    # A long run makes a million small objects, and looking through them took half its time.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    gc.freeze()  # What has been imported stays, and a collection holds up every visitor.
    if _GLIBC:
        # Otherwise each thread keeps a heap of its own, as large as its largest work.
        _GLIBC.mallopt(_M_ARENA_MAX, 1)
        _GLIBC.mallopt(_M_MMAP_THRESHOLD, _LARGE_BLOCK_BYTES)


def release_free_memory() -> None:
    """Collects garbage, and returns to the system the free pages that glibc would keep."""
    gc.collect()
    if _GLIBC:
        _GLIBC.malloc_trim(0)
