import cython

from hindi_g2p._text.tokenizer cimport Sources, Span, Tokenizer
from hindi_g2p._text.views cimport Joiner
from hindi_g2p._words.pronouncer cimport Request
from hindi_g2p._words.transcriber cimport Transcriber

cdef object _new_tuple
cdef Py_ssize_t LONGEST_WORD, _CONTEXT_KEPT, _NO_EDIT

@cython.final
@cython.no_gc
cdef class Said:
    cdef str pronunciation, spoken
    cdef object fault

@cython.final
cdef class Reader:
    cdef readonly Transcriber transcriber
    cdef Sources sources
    cdef dict _typed, _produced

    @cython.locals(cursor=Cursor, joiner=Joiner, said=str)
    cpdef str joined(self, str text, foreign, bint phones)

    @cython.locals(cursor=Cursor)
    cpdef Cursor read(self, str text, foreign, report=*, Py_ssize_t offset=*)

    @cython.locals(cache=dict, said=Said)
    cdef inline Said say(self, str words, bint produced)

    @cython.locals(request=Request)
    cdef Said _say_typed(self, str word)

    @cython.locals(said=Said)
    cdef Said _say_repaired(self, str word, error)

    @cython.locals(request=Request, said=Said)
    cdef Said _say_produced(self, str words)

@cython.final
cdef class Cursor:
    cdef Reader _reader
    cdef Tokenizer _tokenizer
    cdef Span _span
    cdef str _typed, _visible
    cdef object _foreign, _report, _scanner, _edits
    cdef Py_ssize_t _offset, _start, _end, _position, _next_edit
    cdef readonly str kind, pronunciation, spoken

    @cython.locals(done=Py_ssize_t)
    cpdef feed(self, str fragment, bint final)

    @cython.locals(found=list)
    cpdef list tokens(self)

    cpdef object token(self)
    cpdef str text(self)

    @cython.locals(position=Py_ssize_t, span=Span, said=Said)
    cpdef bint advance(self) except -1

    cdef inline _begin(self, str kind)
    cdef inline _move_to(self, Py_ssize_t end)
    cdef _pass_edit(self)
    cdef str _stand_in(self, str text)
