import cython

from hindi_g2p._engine.decoder cimport Pipeline

@cython.final
@cython.no_gc
@cython.freelist(4)
cdef class Request:
    cdef public str word, labels, phones
    cdef public tuple roles, repairs, listed, latin
    cdef public bint looks_different

@cython.final
cdef class Pronouncer:
    cdef readonly object model
    cdef readonly dict lexicon
    cdef readonly str nuktas
    cdef dict _ignored_marks
    cdef Pronouncer _restoring
    cdef Pipeline _lookup, _cascade, _after_lookup, _first_stage
    cdef str _boundary

    @cython.locals(found=Request)
    cpdef Request request(self, str word, bint speak=*)

    @cython.locals(labels=str)
    cdef Request _pronounced(self, str word, bint speak)
