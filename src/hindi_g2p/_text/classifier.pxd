import cython

from hindi_g2p._engine.decoder cimport Pipeline, Table

cdef Py_ssize_t CONTEXT_BEFORE
cdef str SPAN_EDGE
cdef tuple _LOOKAHEADS

@cython.final
@cython.no_gc
cdef class Classified:
    cdef readonly Py_ssize_t end
    cdef readonly str kind, reading, rest

@cython.final
cdef class Classifier:
    cdef Table _table
    cdef Pipeline _classify
    cdef bint _crosses_lines
    cdef object _stand_in

    cpdef str folded(self, str text)

    @cython.locals(
        before=str, line_start=Py_ssize_t, opening=str, length=Py_ssize_t, ahead=str, output=str,
        said=str, rest=str,
    )
    cpdef Classified span_at(self, str text, Py_ssize_t start, bint final)
