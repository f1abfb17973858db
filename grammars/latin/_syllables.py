"""Which strings of small letters can be said as a word: isro and live, but not cbi or upsc."""

from grammars.inventory import any_text, text
from grammars.latin._alphabet import one_of

_ONSETS = """bh bl br ch chh chr cl cr dh dr dw fl fr gh gl gr jh kh kn kr ksh ky ph pl pr py sc sch
    scr sh shr sk sl sm sn sp spl spr sq sr st str sw th thr tr tw vy wh wr"""
_CODAS = """bt ch ck ct dh dl ff ft gh ght gn hn kh ld lf lk ll lm lp lt lth mb mn mp nd nch ng ngh
    ngth nk nt nth nx ph pt pth rb rch rd rg rk rl rld rm rn rp rsh rst rt rth sh sk sm sp st tch th
    tt wd wl wn wth xt bb dd gg mm nn pp rr zz"""

CONSONANT = any_text("bcdfghjklmnpqrstvwxyz")
_ONSET, _CODA = (CONSONANT | one_of(_ONSETS)).ques, (CONSONANT | one_of(_CODAS)).ques
PRONOUNCEABLE = (_ONSET + any_text("aeiouy") + _CODA + text("s").ques).plus.optimize()
