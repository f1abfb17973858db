import cython

from hindi_g2p._engine.decoder cimport Table
from hindi_g2p._text.reader cimport Cursor

cdef frozenset _PAUSES, _MEANINGFUL

@cython.final
cdef class Speech:
    cdef readonly str phonemes
    cdef readonly list left_out
    cdef dict _marks
    cdef Table _function_words
    cdef list _parts
    cdef bint _space_before_word, _space_before_mark
    cdef str _last_word
    cdef Py_ssize_t _last_place

    @cython.locals(cursor=Cursor)
    cdef void _add_all(self, tokens) except *

    cdef void _add_word(self, str kind, str said, str spoken) except *

    @cython.locals(kind=str, is_pause=bint)
    cdef void _add_unsaid(self, token) except *

    cdef void _end_clause(self) except *
