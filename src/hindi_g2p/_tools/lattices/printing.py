"""Writes a derivation for the terminal, and as HTML for Jupyter."""

import textwrap
from collections.abc import Sequence
from html import escape

from hindi_g2p._tools.columns import padded, width_of
from hindi_g2p._tools.lattices.changes import Piece
from hindi_g2p._tools.lattices.tableau import Contest, Tableau

Cells = tuple[str, str, str]

_WIDTH = 88
_NOTHING = "ε"
_HEADINGS = ("Rule", "Form", "Cost")
_RESULT = "Result and total cost"
_MARK = '<mark style="background:#fde3cf;color:#7c2d0a;padding:0 .15em;border-radius:.2em">'


def as_text(tableau: Tableau) -> str:
    rows: list[Cells | str] = [("Rule", "Form, with the change in [ ]", "Cost")]
    rows.append(("Written", tableau.word, ""))
    for row in tableau.rows:
        if not row.idle:
            form, notes = "".join(map(_bracketed, row.form)), row.notes
            if not form and not row.cost:
                form, *notes = notes
            rows += [(row.title, form, row.cost), *notes]
    rows.append((_RESULT, tableau.pronunciation, tableau.total))
    paragraphs = [_columns(rows)]
    if contest := tableau.contest:
        paragraphs.append(f"{_question(contest)}\n{_columns(_contest_rows(contest))}")
    deletes = any(piece.before and not piece.text for row in tableau.rows for piece in row.form)
    if key := [*tableau.key, (_NOTHING, "nothing")] if deletes else tableau.key:
        width = max(2, *(width_of(symbol) for symbol, _ in key)) + 2
        lines = (f"  {padded(symbol, width)}{text}" for symbol, text in key)
        paragraphs.append("\n".join(["Key", *lines]))
    if idle := _idle_rules(tableau):
        paragraphs.append(textwrap.fill(idle, _WIDTH, subsequent_indent="  "))
    return "\n\n".join(paragraphs)


def as_html(tableau: Tableau) -> str:
    rows = [("Written", escape(tableau.word), "")]
    for row in tableau.rows:
        if not row.idle:
            title = f'<span title="{escape(row.rule)}">{escape(row.title)}</span>'
            form = "".join(map(_highlighted, row.form))
            rows.append((_with_notes(title, [row.summary]), _with_notes(form, row.notes), row.cost))
    rows.append((_RESULT, escape(tableau.pronunciation), tableau.total))
    parts = [_table(_HEADINGS, rows)]
    if contest := tableau.contest:
        headings, *reasons = ((escape(a), escape(b), c) for a, b, c in _contest_rows(contest))
        parts += [f"<p>{escape(_question(contest))}</p>", _table(headings, reasons)]
    key = "; ".join(f"<b>{escape(symbol)}</b> {escape(meaning)}" for symbol, meaning in tableau.key)
    remarks = (key and f"Key: {key}.", escape(_idle_rules(tableau)))
    parts += [f"<p><small>{remark}</small></p>" for remark in remarks if remark]
    return f"<div>{''.join(parts)}</div>"


def _question(contest: Contest) -> str:
    return f"The lowest cost wins. Why does the runner-up, {contest.runner_up}, cost more?"


def _contest_rows(contest: Contest) -> list[Cells]:
    return [
        ("The result has", "The runner-up has", "Extra cost"),
        *contest.reasons,
        *((name, "", cost) for name, cost in contest.rest),
        ("In all", "", contest.margin),
    ]


def _idle_rules(tableau: Tableau) -> str:
    titles = "; ".join(row.title for row in tableau.rows if row.idle)
    return titles and f"Rules that changed nothing: {titles}."


def _bracketed(piece: Piece) -> str:
    if piece.before is None:
        return piece.text
    return f"[{piece.before}→{piece.text or _NOTHING}]" if piece.before else f"[{piece.text}]"


def _highlighted(piece: Piece) -> str:
    if piece.before is None:
        return escape(piece.text)
    removed = f'<del style="opacity:.6">{escape(piece.before)}</del>' if piece.before else ""
    added = f"{_MARK}{escape(piece.text)}</mark>" if piece.text else ""
    return "\u202f".join(filter(None, (removed, added)))


def _columns(rows: Sequence[Cells | str]) -> str:
    """With a line under the headings and over the total. A row of one string is a note."""
    full = [row for row in rows if not isinstance(row, str)]
    first, second, third = (max(map(width_of, column)) for column in zip(*full, strict=True))

    def line(row: Cells | str) -> str:
        left, middle, right = ("", f"  {row}", "") if isinstance(row, str) else row
        return f"{padded(left, first)}  {padded(middle, second)}  {right:>{third}}".rstrip()

    headings, *body, total = map(line, rows)
    ruler = "─" * (first + second + third + 4)
    return "\n".join([headings, ruler, *body, ruler, total])


def _with_notes(html: str, notes: list[str]) -> str:
    return "<br>".join(filter(None, [html, *(f"<small>{escape(n)}</small>" for n in notes if n)]))


def _table(headings: Cells, rows: list[Cells]) -> str:
    def line(cells: Cells, tag: str) -> str:
        aligned = zip(cells, ("left", "left", "right"), strict=True)
        inner = (f'<{tag} style="text-align:{side}">{cell}</{tag}>' for cell, side in aligned)
        return f"<tr>{''.join(inner)}</tr>"

    body = "".join(line(row, "td") for row in rows[:-1])
    return (
        f"<table><thead>{line(headings, 'th')}</thead><tbody>{body}</tbody>"
        f"<tfoot>{line(rows[-1], 'th')}</tfoot></table>"
    )
