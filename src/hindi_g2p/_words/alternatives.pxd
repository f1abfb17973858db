import cython

from hindi_g2p._engine.decoder cimport Pipeline
from hindi_g2p._words.pronouncer cimport Request
from hindi_g2p._words.transcriber cimport Transcriber

@cython.final
cdef class Reading:
    cdef readonly str phones, word
    cdef readonly list units
    cdef readonly double cost, probability

@cython.final
cdef class Search:
    cdef Pipeline lookup, analysis, finish
    cdef list searches
    cdef str juncture, boundaries

    cpdef list paths(self, Request request, Py_ssize_t n)
    cpdef list readings(self, Request request, Py_ssize_t n)

    @cython.locals(index=Py_ssize_t, start=Py_ssize_t, label=Py_UCS4, parts=list)
    cdef list parts(self, str phones)

@cython.locals(search=Search, found=dict, each=Reading, separator=str)
cpdef list find_alternatives(Transcriber transcriber, str word, n, bint speak=*)

@cython.locals(search=Search, candidates=list, lowest=double, total=double, each=Reading)
cpdef list best_readings(Transcriber transcriber, str word, n, bint speak=*)

@cython.locals(separator=str, parts=list, part=str, start=Py_ssize_t)
cdef tuple _morphemes(Transcriber transcriber, Search search, Reading reading)
