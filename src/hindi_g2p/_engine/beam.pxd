import cython

from hindi_g2p._engine cimport layout

cdef int NO_PATH

@cython.final
cdef class Automaton:
    cdef object buffer
    cdef const int *cells

    @cython.locals(state=int, cost=int)
    cpdef object cost(self, str symbols)

    @cython.locals(cost=int, symbol=Py_UCS4, arc=Py_ssize_t)
    cdef inline (int, int) read(self, Py_ssize_t state, str symbols, int budget) noexcept

    cdef inline int number_in(self, Py_ssize_t cell) noexcept

    cdef inline int cost_in(self, Py_ssize_t cell) noexcept

    cdef inline Py_ssize_t end_of(self, Py_ssize_t state) noexcept

    @cython.locals(before=Py_ssize_t, count=Py_ssize_t, half=Py_ssize_t)
    cdef inline Py_ssize_t first_arc(self, Py_ssize_t state, int symbol) noexcept

@cython.final
cdef class BeamSearch:
    cdef Automaton transducer, acceptor
    cdef dict symbols_reading
    cdef list outputs
    cdef Py_ssize_t width
    cdef int beam

    @cython.locals(
        length=Py_ssize_t, size=Py_ssize_t, layer=Py_ssize_t, cells=cython.p_int,
        index=Py_ssize_t, count=Py_ssize_t, position=Py_ssize_t, first=int, last=int,
        token=Py_ssize_t, end=Py_ssize_t, found=list,
    )
    cpdef list paths(self, str text)

    @cython.locals(
        transducer=Automaton, size=Py_ssize_t, following=Py_ssize_t, kept=Py_ssize_t, limit=int,
        index=Py_ssize_t, token=Py_ssize_t, state=Py_ssize_t, cost=int, arc=Py_ssize_t,
        end=Py_ssize_t, symbol=int, total=int, is_new=bint, written=int, charge=int,
        place=Py_ssize_t, worst=Py_ssize_t,
    )
    cdef Py_ssize_t extend(
        self, int *cells, Py_ssize_t layer, Py_ssize_t count, int first, int last
    ) noexcept

    @cython.locals(place=Py_ssize_t, cell=Py_ssize_t)
    cdef inline Py_ssize_t make_room(
        self, int *cells, Py_ssize_t layer, Py_ssize_t count, int cost
    ) noexcept
