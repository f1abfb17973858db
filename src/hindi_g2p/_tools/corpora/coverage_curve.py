"""Draws how a script's coverage grows, prompt by prompt."""

import itertools
from collections.abc import Sequence

from hindi_g2p._tools.corpora.prompts import Prompt

_LEFT, _TOP, _WIDTH, _HEIGHT = 64, 40, 540, 300
_TICKS = 4


def coverage_svg(prompts: Sequence[Prompt], diphones: int) -> str:
    covered = [0, *itertools.accumulate(prompt.new_diphones for prompt in prompts)]
    bottom = _TOP + _HEIGHT

    def x(count: float) -> str:
        return f"{_LEFT + _WIDTH * count / max(len(prompts), 1):.1f}"

    def y(count: float) -> str:
        return f"{bottom - _HEIGHT * count / diphones:.1f}"

    parts = [
        f'<text x="{_LEFT}" y="22" font-size="15">'
        f"{covered[-1]:,} of {diphones:,} diphones in {len(prompts):,} prompts</text>",
        f'<text x="{_LEFT + _WIDTH / 2}" y="{bottom + 42}" text-anchor="middle">prompts</text>',
    ]
    for step in range(_TICKS + 1):
        level, count = y(diphones * step / _TICKS), round(len(prompts) * step / _TICKS)
        parts += [
            f'<path d="M{_LEFT} {level}h{_WIDTH}" stroke="#e5e7eb"/>',
            f'<text x="{_LEFT - 8}" y="{level}" dy="4" text-anchor="end">'
            f"{step / _TICKS:.0%}</text>",
            f'<text x="{x(count)}" y="{bottom + 20}" text-anchor="middle">{count:,}</text>',
        ]
    for index, (before, prompt) in enumerate(itertools.pairwise(prompts), start=1):
        if prompt.phase != before.phase:
            label = "words" if prompt.phase is None else f"corpus {prompt.phase + 1}"
            parts.append(
                f'<path d="M{x(index)} {_TOP}v{_HEIGHT}" stroke="#6b7280" stroke-dasharray="4"/>'
            )
            parts.append(f'<text x="{x(index)}" dx="5" y="{bottom - 8}">{label}</text>')
    points = " ".join(f"{x(index)},{y(count)}" for index, count in enumerate(covered))
    parts.append(f'<polyline points="{points}" fill="none" stroke="#b3410e" stroke-width="2.5"/>')
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 640 400"'
        ' font-family="sans-serif" font-size="12">\n'
        '<rect width="640" height="400" fill="white"/>\n' + "\n".join(parts) + "\n</svg>\n"
    )
