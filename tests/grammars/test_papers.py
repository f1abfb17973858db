import itertools

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import step_by_step
from hindi_g2p import G2P, G2PError, explain, transduce
from hindi_g2p._g2p import transcriber_of
from hindi_g2p._tools.lattices.paths import best_path, only, outputs
from support import ROOT, frequent_words, needs_data, rows, words

EXAMPLES = {
    "choudhury": """बचपन bət͡ʃ.pən, प्रियतम pɾɪ.jə.t̪əm, आमंत्रण aː.mən.t̪ɾəɳ, साफल्य saː.pʰəl.jə,
        प्रिय pɾɪ.jə, आय aːj, काव्य kaːʋ.jə, सम्प्रति səm.pɾə.t̪ɪ, अश्व əʃ.ʋə, शुक्ल ʃʊk.lə,
        बढ़ई bə.ɽʱəiː, बदरा bəd̪.ɾaː, कलम kə.ləm, क्षमता kʂəm.t̪aː, बंद bənd̪, तर्क t̪əɾk,
        चरणकमल t͡ʃə.ɾəɳ.kə.məl, धड़कनें d̪ʱəɽ.kə.nẽː, धड़कने d̪ʱə.ɽək.neː, नमकीन nəm.kiːn,
        गाना ɡaː.naː, कलाई kə.laːiː, जनता d͡ʒən.t̪aː, प्रहार pɾə.ɦaːɾ, मक्खी mək.kʰiː, अंग əŋɡ,
        अंचल əɲ.t͡ʃəl, अंडा əɳ.ɖaː, अंत ənt̪, अंबर əm.bəɾ, में mẽː, अहं ə.ɦəm, चोंच t͡ʃõːt͡ʃ""",
    "choudhury_whole": "चरणकमल t͡ʃəɾ.ɳək.məl",
    "dhvani": "कलम kə.ləm, नमकीन nəm.kiːn, लोकसभा loː.kəs.bʱaː, न nə, शब्द ʃəb.d̪ə, हँसी ɦə̃.siː",
    "dhvani_compounds": "लोकसभा loːk.sə.bʱaː",
    "bhaskararao": """चलवाना t͡ʃəl.ʋaː.naː, दुरुपयोग d̪ʊ.ɾʊp.joːɡ, अहमद əɦ.məd̪, कलम kəlm,
        अहमदनगर əɦ.məd̪.nə.ɡəɾ, स्त्री ɪs.t̪ɾiː, अंबा əm.baː, अंडा əɳ.ɖaː, अंग ənɡ, शब्द ʃəb.d̪ə""",
}
MAGDUM = """अंतरकलह 1n+t1r+k1+l1+h1, महाअधिवक्ता m1+ha+1+dh'i+w1k+ta, अंकगणित 1m~+k1g+n'it,
    हॉस्पीटल ho's+pi'+t'1l, शुभकामनाएँ sh'ubh'+kam+na+em^, रामनवमी ram+n1w+mi',
    वसुंधरा w1+sun+dh'1+ra, वहाँ w1+ham^, शरबत sh'1r+b1t, सत्रह s1t+r1+h1, सुप्रिया sup+ri+ya,
    कलम k1+l1m, अंबा 1m+ba, अंडा 1n+d'a, कहकर ke'+he'+k1r, बहन be'+he'n, बहना be'+he'+na,
    सहकारी se'+he'+ka+ri', अलग 1+l1g, समर s1+m1r, श्राव्य sh'raw+y1, साफल्य sa+ph'1l+y1,
    आमंत्रण a+m1n+tr1n', संप्रदाय s1m+pr1+day, लोह lo+h1, विरह wi+r1+h1, समई s1+m1+i',
    प्रिय pri+y1, काव्य kaw+y1, लय l1y, लोकतंत्र lok+t1n+tr1, पन्द्रह p1n+dr1+h1, सतरंज s1t+r1nj"""


def pairs(text):
    return [example.split() for example in text.split(",")]


@pytest.mark.parametrize(
    ("model", "word", "said"),
    [(model, *pair) for model, text in EXAMPLES.items() for pair in pairs(text)],
)
def test_worked_examples(model, word, said):
    assert transduce(word, model=model, syllables=True) == said


@pytest.mark.parametrize(("word", "said"), pairs(MAGDUM))
def test_magdums_examples(word, said):
    assert transduce(word, model="magdum", notation="magdum", syllables=True) == said


@pytest.mark.parametrize(
    ("word", "figure"),
    [
        ("बचपन", "UUUU UUUU UUUU UUUU FUUU FUUH FUUH FHFH"),
        ("प्रियतम", "HFUUU HFFUU HFFUU HFFUU HFFUU HFFUH HFFUH HFFFH"),
        ("आमंत्रण", "FUHHUU FUHHUU FUHHFU FUHHFU FUHHFU FUHHFH FFHHFH FFHHFH"),
    ],
)
def test_explain_shows_figure_1(word, figure):
    steps = [
        step
        for step in explain(word, model="choudhury_whole").steps
        if step.rule.startswith("step_")
    ]
    marks = ["".join(each for each in step.output.split() if each in "HFU") for step in steps[:8]]
    assert " ".join(marks) == figure


def disagreements(name, algorithm, candidates):
    """The algorithm gets the model's own letters and morphemes, with every schwa in place."""
    pronouncer = transcriber_of(G2P(name)).pronouncer
    model = pronouncer.model
    (search,) = model.stages_for("search")
    spelled = model.fst(search.rules[0])
    for rule in search.rules[1 : search.rules.index("anusvara") + 1]:
        spelled = (spelled @ model.fst(rule)).optimize()
    spelled.arcsort("ilabel")
    analyse, decide = model.pipeline_for("lookup", "analysis"), model.pipeline_for("search")
    for word in candidates:
        try:
            letters = analyse.apply(pronouncer.request(word).labels)
        except G2PError:
            continue
        phones = map(model.inventory.name, best_path(outputs(only(letters), spelled))[0])
        morphemes = [
            list(group) for edge, group in itertools.groupby(phones, "+".__eq__) if not edge
        ]
        found = [n for n in map(model.inventory.name, decide.apply(letters)) if n not in ("∅", "+")]
        if found != [phone for morpheme in morphemes for phone in algorithm(morpheme)]:
            yield word


ALGORITHMS = [
    ("choudhury", step_by_step.procedure_ds),
    ("choudhury_whole", step_by_step.procedure_ds),
    ("magdum", step_by_step.magdum),
]


@needs_data
@pytest.mark.parametrize(("name", "algorithm"), ALGORITHMS)
def test_the_grammar_is_the_algorithm_on_the_frequency_list(name, algorithm):
    assert list(disagreements(name, algorithm, frequent_words()[::5])) == []


@pytest.mark.parametrize(("name", "algorithm"), ALGORITHMS)
@given(sample=st.lists(words, min_size=40, max_size=40))
@settings(max_examples=12)
def test_the_grammar_is_the_algorithm_on_generated_words(name, algorithm, sample):
    assert list(disagreements(name, algorithm, sample)) == []


def test_dhvanis_mapping_keeps_to_the_shared_letters():
    mapping = {row[0]: row[3] for row in rows(ROOT / "grammars/papers/dhvani_mapping.txt")}
    for letter, kind, *symbols in rows(ROOT / "grammars/orthography/letters.tsv"):
        if kind in ("consonant", "vowel", "vowel_sign"):
            assert mapping[letter].split() == [
                s for s in symbols[0].split() if s not in ("virama", "letter")
            ]


@pytest.mark.parametrize("model", ["bell", "choudhury"])
def test_a_listed_nasal_vowel_reaches_its_inflections(model):
    said = [transduce(word, model=model, notation="roman") for word in ("हंसते", "ऊंचाइयों")]
    assert said == ["ham̐ste", "ūm̐cāiyom̐"]
