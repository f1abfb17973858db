"""Markdown and HTML, as chatbots, feeds and subtitles write them."""

import re

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from hindi_g2p import G2P, normalize, phonemize, tokens
from hindi_g2p._text.markup import LONGEST_BLOCK


def markup_in(text):
    return [token.text for token in tokens(text) if token.kind == "markup"]


@pytest.mark.parametrize(
    ("text", "said", "marks"),
    [
        ("### शीर्षक ##", "शीर्षक ", ["### ", "##"]),
        ("+ पहला कदम", "पहला कदम", ["+ "]),
        ("घर\r\n  * 5 लोग", "घर\r\n  पाँच लोग", ["* "]),
        ("• दो", "दो", ["• "]),
        ("- [x] काम", "काम", ["- [x] "]),
        ("> - **मोटा**", "मोटा", ["> ", "- ", "**", "**"]),
        ("_तिरछा_ ~~कटा~~ `कोड`", "तिरछा कटा कोड", ["_", "_", "~~", "~~", "`", "`"]),
        ("**₹500** दो", "पाँच सौ रुपये दो", ["**", "**"]),
        ("घर\n===\n* * *\n", "घर\n\n\n", ["===", "* * *"]),
        ("```\nघर\n```", "\nघर\n", ["```", "```"]),
        ("~~~text\nघर\n~~~", "\nघर\n", ["~~~text", "~~~"]),
        ("लो\n```python\nx = 25\n```\nबस", "लो\n\nबस", ["```python\nx = 25\n```"]),
        ("<think>\nपहले 5\n</think>सात", "सात", ["<think>\nपहले 5\n</think>"]),
        ("<!-- एक\nदो -->वह", "वह", ["<!-- एक\nदो -->"]),
        ("<STYLE a=1>\np{}\n</Style >घर", "घर", ["<STYLE a=1>\np{}\n</Style >"]),
        ('<p\n  id="5"\n>घर', "घर", ['<p\n  id="5"\n>']),
        ("आया।<sup>3</sup> फिर", "आया। फिर", ["<sup>3</sup>"]),
        ("[laughs] हाँ[short pause]जी", " हाँ जी", ["[laughs]", "[short pause]"]),
        ('₹5<expr type="x"/>लाख', "पाँच रुपये लाख", ['<expr type="x"/>']),
        ('₹5 <expr type="x"/>लाख', "पाँच लाख रुपये", []),
        ("₹5<!-- x --> लाख", "पाँच लाख रुपये", []),
        ("[यहाँ](भारत.md 'नाम') लो", "यहाँ लो", ["[", "](भारत.md 'नाम')"]),
        ("[यहाँ](<मेरा घर.md>\n(नाम))", "यहाँ", ["[", "](<मेरा घर.md>\n(नाम))"]),
        ("[यहाँ [भी]](/a\\)b)", "यहाँ [भी]", ["[", "](/a\\)b)"]),
        ("[यहाँ][my-ref] [घर][]", "यहाँ घर", ["[", "][my-ref]", "[", "][]"]),
        ("[यहाँ][पता]\n\n[पता]: /क 'ख'", "यहाँ\n\n", ["[", "][पता]", "[पता]: /क 'ख'"]),
        ("*कुल 5* लोग", "कुल पाँच लोग", ["*", "*"]),
        ("{b}घर{/b}\\Nजल", "घर जल", ["{b}", "{/b}", "\\N"]),
        ("|1| राम |", "एक| राम |", ["|"]),
        ("| नाम | उम्र |\n|---|:--:|", "नाम | उम्र |\n", ["| ", "|---|:--:|"]),
        ("[यहाँ](https://a.in/x_(1)) देखें", "यहाँ देखें", ["[", "](https://a.in/x_(1))"]),
        ('![चित्र](a.png "नाम")', "चित्र", ["![", '](a.png "नाम")']),
        ("[![लोगो](a.png)](/b)", "लोगो", ["[", "![", "](a.png)", "](/b)"]),
        ("[यहाँ][1]\n[1]: https://a.in", "यहाँ\n", ["[", "][1]", "[1]: https://a.in"]),
        ("सच है।[1][2] फिर[^3]", "सच है। फिर", ["[1]", "[2]", "[^3]"]),
        ("सच【4†source】", "सच", ["【4†source】"]),
        ("<i>धीरे बोलो</i>", "धीरे बोलो", ["<i>", "</i>"]),
        ("एक<BR>दो<br/>तीन", "एक दो तीन", ["<BR>", "<br/>"]),
        ('<a href="?a>1" id=k>घर</a>', "घर", ['<a href="?a>1" id=k>', "</a>"]),
        ("<my-card size=2>घर</my-card>", "घर", ["<my-card size=2>", "</my-card>"]),
        ("<!-- 5 -->घर<script>x<1</script>", "घर", ["<!-- 5 -->", "<script>x<1</script>"]),
        ("<![CDATA[घर]]>", "घर", ["<![CDATA[", "]]>"]),
        ("{\\an8}<v राम>घर<00:01.500>", "घर", ["{\\an8}", "<v राम>", "<00:01.500>"]),
        ("&lt;b&gt;घर&lt;/b&gt;", "घर", ["&lt;b&gt;", "&lt;/b&gt;"]),
        ("<i>- घर</i><br>+ दो", "घर दो", ["<i>", "- ", "</i>", "<br>", "+ "]),
        ("<b>2</b> + 3", "दो प्लस तीन", ["<b>", "</b>"]),
        ("<b>1526</b> में", "पंद्रह सौ छब्बीस में", ["<b>", "</b>"]),
    ],
)
def test_markup_is_silent(text, said, marks):
    assert (normalize(text), markup_in(text)) == (said, marks)
    assert phonemize(text, foreign="error") == phonemize(said)


@pytest.mark.parametrize(
    "text",
    [
        "<Enter> दबाएँ",
        "3<5 और 7>2",
        "a<b और c>d",
        "5 * 3 + 2",
        "भारत_माता",
        "#भारत",
        "#1 खिलाड़ी",
        "[हँसी] वह बोला",
        "[हँसी](ज़ोर से)",
        "विकल्प [1] चुनें",
        "घर - बाहर",
        ">5 लोग",
        "घर गया | फिर आया |",
        "|x| = 5",
        "|−7| का मान",
        "*123# मिलाएँ",
        "मेनू के लिए * दबाएँ, या #",
        "2**3 और 4**2",
        "5*3*2",
        "[राम]: नमस्ते",
        "[हाँ][नहीं]",
        "[your name] लिखें",
        "यह] (नहीं) है](x)",
        "https://a.in/_x_/b__c",
    ],
)
def test_what_only_looks_like_markup(text):
    assert markup_in(text) == []


def test_a_long_address_is_one_token():
    target = f"](https://a.in/{'x1/' * 500})"
    assert markup_in(f"[घर{target}") == ["[", target]


def test_entities_are_their_characters():
    assert normalize("&#39;सच&#39;&nbsp;&amp; &#8377;5") == "'सच'\xa0और पाँच रुपये"


SENTENCES = [
    "कीमत ₹5 लाख है।",
    "लड़कों ने 1526 में 2.5 किलो आटा लिया।",
    "डॉ. राव 15/08/1947 को सुबह 10.40 बजे आए।",
    "आप 5वें हैं, और 12,345 लोगों में 12% हैं।",
    "भारत-पाक मैच में 156/7 रन बने; अत: वह जीता।",
    "मेरा iPhone 5 km दूर है, call 9876543210 पर करो।",
    "main road par milte hain",
]
WRAPPINGS = [
    ("**", "**"),
    ("~~", "~~"),
    ("`", "`"),
    ("<b>", "</b>"),
    ('<span class="a b">', "</span>"),
    ('<font color="#ff0">', "</font>"),
    ("<c.yellow>", "</c>"),
    ("{\\i1}", "{\\i0}"),
    ("<00:01.500>", "<00:02.000>"),
]


@given(st.data(), st.sampled_from(SENTENCES), st.sampled_from(["keep", "speak"]))
@settings(max_examples=500)
def test_text_reads_the_same_with_inline_markup_as_without(data, sentence, foreign):
    places = st.lists(st.integers(0, len(sentence)), min_size=2, max_size=2, unique=True)
    start, end = sorted(data.draw(places))
    inside = sentence[start:end]
    wrappings = [each for each in WRAPPINGS if each[0] != "**" or inside == inside.strip()]
    # Markdown takes these only around whole words.
    if sentence[start - 1 : start] in ("", " ") and sentence[end : end + 1] in ("", " "):
        wrappings += (
            [("*", "*"), ("_", "_"), ("__", "__"), ("[", "](/a)")]
            if inside == inside.strip()
            else []
        )
    opening, closing = data.draw(st.sampled_from(wrappings))
    marked = sentence[:start] + opening + inside + closing + sentence[end:]
    assume(not re.search(r"\d\*\*\d.* .*\d\*\*\d", marked))  # These are two powers.
    assert phonemize(marked, foreign=foreign) == phonemize(sentence, foreign=foreign)
    found = tokens(marked, foreign=foreign)
    assert all(token.text == marked[token.start : token.end] for token in found)
    assert "".join(token.text for token in found) == marked


def test_a_token_spans_the_markup_inside_it_but_not_that_at_its_edges():
    found = [(token.text, token.spoken) for token in tokens("**₹5** लाख")]
    assert found == [("**", None), ("₹5** लाख", "पाँच लाख रुपये")]


@pytest.mark.parametrize("opening", ["<!--", "<think>", "<script>", "```python\n"])
def test_what_never_closes_is_read(opening):
    assert normalize(f"{opening}घर 5").strip() == "घर पाँच"
    stream = G2P().stream()
    assert stream.feed(f"{opening}घर ") == []
    spoken = [token.spoken for token in stream.feed("जल " * (LONGEST_BLOCK // 2)) if token.spoken]
    assert spoken[:2] == ["घर", "जल"]


def test_an_image_with_its_own_data_is_silent():
    data = "data:image/png;base64," + "Ab3+" * 2000
    assert normalize(f'<img alt="क" src="{data}">घर ![जल]({data})') == "घर जल"
