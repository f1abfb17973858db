import cython

cdef Py_ssize_t _USUAL_CHUNK, _LONG_TOKEN, _LONGEST_CHUNK, _TOKENS_CACHED
cdef Py_ssize_t _BEHIND, _WORDS_BEHIND, _AHEAD, _WORDS_AHEAD
cdef object _find_latin, ACRONYM, ADDRESS, BARRIER, CODE_LENGTH, KINDS, NUMBER

@cython.final
@cython.no_gc
cdef class _Token:
    cdef str shape, text, kind, codes, settled
    cdef list words
    cdef dict said

@cython.final
cdef class LatinReader:
    cdef object _respeller
    cdef dict _tokens

    @cython.locals(token=_Token, end=Py_ssize_t, yields=bint, codes=str, contested=str, labels=str)
    cdef tuple token_at(
        self, str text, Py_ssize_t start, Py_ssize_t rival_end, bint speak, bint final
    )

    @cython.locals(token=_Token)
    cdef _Token _first_token(self, str chunk)

    cdef inline str _codes_of(self, _Token token)

    @cython.locals(codes=str, token=_Token)
    cdef str _codes(self, str chunk)

    @cython.locals(codes=str, limit=Py_ssize_t, most=Py_ssize_t, start=Py_ssize_t)
    cdef str _codes_before(self, str text, Py_ssize_t end)

    @cython.locals(codes=str, limit=Py_ssize_t, end=Py_ssize_t)
    cdef str _codes_after(self, str text, Py_ssize_t start, bint final)

@cython.locals(end=Py_ssize_t, is_all_seen=bint)
cdef bint _is_near_latin(str text, Py_ssize_t start, bint speak, bint final) except -1

@cython.locals(end=Py_ssize_t, limit=Py_ssize_t)
cdef Py_ssize_t _chunk_end(str text, Py_ssize_t start, Py_ssize_t longest, bint final) except -1
