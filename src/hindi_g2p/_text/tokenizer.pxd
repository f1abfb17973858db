import cython

from hindi_g2p._engine.decoder cimport Pipeline, Table
from hindi_g2p._text.classifier cimport Classified, Classifier
from hindi_g2p._text.latin cimport LatinReader

cdef const unsigned char *_ROLES
cdef int OPENS_MARKUP
cdef Py_UCS4 _COLON_SIGN
cdef Py_ssize_t CODES_WITH_ROLES, LONGEST_OPENING, LONGEST_RUN, LONGEST_WORD, _LONGEST_BRIDGE
cdef int LETTER, SIGN, LAST_SIGN, COLON_SIGN, INVISIBLE_MARK, SHARED_SIGN, LATIN_LETTER, FOREIGN
cdef int DIGIT, SPACE, PUNCTUATION, BRIDGING

@cython.final
@cython.no_gc
@cython.freelist(4)
cdef class Span:
    cdef Py_ssize_t end
    cdef str kind, words
    cdef bint produced

@cython.locals(span=Span)
cdef inline Span _span(Py_ssize_t end, str kind, str words)

@cython.locals(span=Span)
cdef Span _produced(Py_ssize_t end, str kind, str words)

@cython.locals(position=Py_ssize_t, code=Py_ssize_t)
cpdef bint may_hold_markup(str text) except -1

@cython.final
cdef class Sources:
    cdef object _pronouncer, listed
    cdef Classifier classifier
    cdef Pipeline _name_numbers
    cdef LatinReader latin
    cdef Table openings

    cdef str in_words(self, str reading)

@cython.final
cdef class Tokenizer:
    cdef str text
    cdef Py_ssize_t _length
    cdef Sources _sources
    cdef bint _speak, _final

    cdef take(self, str text, bint final)

    @cython.locals(role=int, end=Py_ssize_t)
    cdef Span span_at(self, Py_ssize_t start)

    @cython.locals(end=Py_ssize_t, span=Span, word=str, colon=Py_ssize_t, rest=Py_ssize_t)
    cdef Span _word_at(self, Py_ssize_t start, Py_ssize_t letter)

    @cython.locals(text=str, role=int, rest=Py_ssize_t, behind=Py_ssize_t)
    cdef Py_ssize_t _rest_of_word(self, Py_ssize_t start, Py_ssize_t end) except -1

    @cython.locals(is_complete=bint)
    cdef inline bint _sign_follows_space(self, Py_ssize_t end) except -1

    @cython.locals(end=Py_ssize_t, is_latin=bint, span=Span)
    cdef Span _other_at(self, Py_ssize_t start, int role)

    @cython.locals(rival_end=Py_ssize_t, found=tuple)
    cdef Span _latin_at(self, Py_ssize_t start, Span rival)

    @cython.locals(limit=Py_ssize_t)
    cdef Span _atom(self, Py_ssize_t start, Py_ssize_t end, int role)

    cdef bint _goes_on_foreign(self, Py_ssize_t position) except -1
    cdef inline Span _listed_at(self, Py_ssize_t start, Py_ssize_t end)

    @cython.locals(found=Classified)
    cdef inline Span _verbalized_at(self, Py_ssize_t start)

    @cython.locals(code=Py_ssize_t)
    cdef inline int _role_at(self, Py_ssize_t position) noexcept

    cdef inline Py_ssize_t _settled(self, Py_ssize_t end) except -1

    @cython.locals(end=Py_ssize_t, limit=Py_ssize_t)
    cdef inline Py_ssize_t _run_end(self, Py_ssize_t start, int role) except -1

    @cython.locals(end=Py_ssize_t, limit=Py_ssize_t)
    cdef Py_ssize_t _latin_end(self, Py_ssize_t start) except -1

    @cython.locals(end=Py_ssize_t, limit=Py_ssize_t, cut=Py_ssize_t)
    cdef Py_ssize_t _word_end(self, Py_ssize_t start, Py_ssize_t letter) except -1
