import cython

cdef dict _MEANT

cdef str _visible(str text, str kind)
cdef str _written(str text, str kind)

@cython.final
cdef class Joiner:
    cdef readonly list parts
    cdef bint _keep_foreign, _touching, _was_said

    cpdef void add(self, str kind, str text, str said) except *
