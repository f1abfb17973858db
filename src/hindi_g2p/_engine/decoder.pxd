import cython

from hindi_g2p._engine cimport layout

cdef object heappop, heappush

cdef int _out_of_range(Py_ssize_t offset) except -1

@cython.final
cdef class Workspace:
    cdef int *text
    cdef int *tokens
    cdef object text_buffer, token_buffer
    cdef Py_ssize_t text_room, token_room
    cdef dict losers
    cdef Py_ssize_t open_end
    cdef bint undecided

    cdef inline str output(self, Py_ssize_t length)

    @cython.locals(kept=Py_ssize_t, position=Py_ssize_t)
    cdef Py_ssize_t omit(self, int label, Py_ssize_t length) noexcept

    cdef tuple arrival(self, Py_ssize_t token)

    cdef int grow_text(self, Py_ssize_t more) except -1
    cdef int grow_tokens(self, Py_ssize_t more) except -1

cdef list _idle

cdef inline Workspace _borrow()

@cython.final
cdef class Table:
    cdef const int *cells
    cdef object buffer
    cdef const unsigned short[::1] columns
    cdef Py_ssize_t acceptors, size, bound

    cdef inline Py_ssize_t checked(self, Py_ssize_t offset) except -1

    @cython.locals(length=Py_ssize_t)
    cdef inline Py_ssize_t output_length(self, Py_ssize_t output) except -1

    @cython.locals(arc=Py_ssize_t)
    cdef inline Py_ssize_t find(self, Py_ssize_t state, Py_ssize_t column) except -1

    cdef inline Py_ssize_t column_of(self, Py_ssize_t label) noexcept

    @cython.locals(character=Py_UCS4)
    cpdef bint covers(self, str text) except -1

    @cython.locals(arc=Py_ssize_t, position=Py_ssize_t, column=Py_ssize_t)
    cpdef bint refuses(self, str text, Py_ssize_t start, Py_ssize_t stop) except -1

    @cython.locals(arc=Py_ssize_t, state=Py_ssize_t, loop=Py_ssize_t)
    cdef bint all_absorb(
        self, Workspace work, Py_ssize_t token, Py_ssize_t end, Py_ssize_t size,
        Py_ssize_t column
    ) except -1

    @cython.locals(
        cells="const int *", tokens="int *", size=Py_ssize_t, index=Py_ssize_t, end=Py_ssize_t,
        position=Py_ssize_t, ahead=Py_ssize_t, top=Py_ssize_t, token=Py_ssize_t, arc=Py_ssize_t,
        column=int, following=Py_ssize_t, cost=int, allowed=bint, acceptors=Py_ssize_t,
        bounded=bint,
    )
    cdef Py_ssize_t search(self, Workspace work, Py_ssize_t length, bint first_try) except -1

    @cython.locals(
        cells="const int *", parent=Py_ssize_t, output=Py_ssize_t, cost=Py_ssize_t,
        count=Py_ssize_t, index=Py_ssize_t, state=Py_ssize_t, row=Py_ssize_t, symbol=Py_ssize_t,
        last=Py_ssize_t, cell=Py_ssize_t,
    )
    cdef inline int add_context_costs(self, int *tokens, Py_ssize_t token) except -1

    @cython.locals(tokens="int *", index=Py_ssize_t)
    cdef inline int merge(
        self, Workspace work, Py_ssize_t rival, Py_ssize_t token, Py_ssize_t size
    ) except -1

    @cython.locals(index=Py_ssize_t, saving=Py_ssize_t, wins=bint)
    cdef int keep_better(self, Workspace work, Py_ssize_t rival, Py_ssize_t token) except -1

    @cython.locals(ours=Py_ssize_t, theirs=Py_ssize_t, our_label=int, their_label=int)
    cdef int wins_tie(self, Workspace work, Py_ssize_t token, Py_ssize_t rival) except -1

    @cython.locals(
        length=Py_ssize_t, token=Py_ssize_t, text="int *", left=Py_ssize_t, right=Py_ssize_t
    )
    cdef Py_ssize_t write_output(self, Workspace work, Py_ssize_t last) except -1

    @cython.locals(
        losers=dict, found=list, queue=list, seen=set, total=Py_ssize_t, backwards=str,
        token=Py_ssize_t, cost=Py_ssize_t, parent=Py_ssize_t, output=Py_ssize_t,
        length=Py_ssize_t, extra=Py_ssize_t,
    )
    cdef list n_best(self, Workspace work, Py_ssize_t last, Py_ssize_t n)

    @cython.locals(symbol=Py_ssize_t)
    cdef inline Py_ssize_t append_backwards(
        self, Workspace work, Py_ssize_t length, Py_ssize_t output
    ) except -1

@cython.final
cdef class Pipeline:
    cdef tuple tables

    @cython.locals(work=Workspace, length=Py_ssize_t)
    cpdef str apply(self, str text, int omitted=*)

    cpdef str rewrite(self, str text)

    @cython.locals(work=Workspace)
    cpdef Py_ssize_t refused_at(self, str text) except -2

    @cython.locals(work=Workspace, length=Py_ssize_t)
    cpdef tuple apply_to_prefix(self, str text)

    @cython.locals(work=Workspace, table=Table, length=Py_ssize_t, last=Py_ssize_t)
    cpdef list n_best(self, str text, Py_ssize_t n)

    @cython.locals(
        table=Table, length=Py_ssize_t, position=Py_ssize_t, index=Py_ssize_t, last=Py_ssize_t
    )
    cdef Py_ssize_t run(self, Workspace work, str text, Py_ssize_t count) except -1
