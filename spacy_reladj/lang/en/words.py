"""Closed classes and short word lists of English (model-written)."""

from .. import _relations as relations
from .. import tags
from ..tables import word_classes, words

FUNCTION_WORDS = word_classes({
    tags.OF: "of",
    tags.PREPOSITION: """in on at by for with without from into onto over under between among
        through throughout during after before since until about against around across along
        within upon via per toward towards despite than as like above below behind beyond near
        including versus vs""",
    tags.ARTICLE: "the",
    tags.DETERMINER: """a an this these those his her its their our your my each every some any no
        all both either neither another such several many few""",
    tags.POSSESSIVE: "'s",
    tags.CONJUNCTION: "and or and/or nor",
    tags.DEGREE: """very more most less least too so quite rather extremely highly fairly somewhat
        particularly relatively slightly really terribly deeply increasingly sufficiently mildly
        moderately incredibly how""",
    tags.ADVERB: """not n't also already still always never often sometimes then thus therefore
        however here there now only just even again almost well yet ever much out up off""",
    tags.COPULA: """is are was were be been being am 're 'm seem seems seemed become becomes became
        remain remains remained feel feels felt looks looked appear appears appeared""",
    tags.SUBJECT: """i you he she it we they who which to has have had having do does did will
        would can could may might must shall should""",
    tags.NUMBER: "one two three four five six seven eight nine ten twelve twenty hundred thousand",
    tags.OTHER: """that but if when while because although though whether where whose whom what why
        him them us me itself themselves etc et al""",
})  # fmt: skip

POSSESSIVE = "'s"

PREPOSITIONS = relations.Prepositions({
    relations.OF: "of", relations.TO: "to / at|into|onto", relations.FROM: "from / since",
    relations.FOR: "for", relations.IN: "in / within", relations.ON: "on / upon|about",
    relations.BY: "by / via", relations.WITH: "with", relations.WITHOUT: "without",
    relations.AGAINST: "against / versus|vs", relations.BETWEEN: "between / among",
    relations.AFTER: "after", relations.BEFORE: "before", relations.UNDER: "under / below",
    relations.ABOVE: "above / over|beyond", relations.TOWARD: "toward / towards",
    relations.DURING: "during / throughout", relations.THROUGH: "through / across|along",
    relations.AROUND: "around", relations.OUTSIDE: "outside of", relations.NEAR: "near",
    relations.BEHIND: "behind", relations.AS: "as", relations.PER: "per", relations.AND: "and",
    relations.OR: "or", relations.AND_OR: "and/or", relations.NOR: "nor", relations.COMMA: ",",
})  # fmt: skip

# Last words of a hyphenated modifier that only say how the first relates to the head.
RELATING_WORDS = {
    "free": relations.WITHOUT, "based": relations.UNMARKED, "related": relations.UNMARKED,
    "associated": relations.UNMARKED, "induced": relations.BY, "powered": relations.TO,
    "fired": relations.TO, "driven": relations.TO, "guided": relations.BY,
    "sized": relations.UNMARKED,
}  # fmt: skip

# Two words that link as one preposition does: "law relating to prisons".
COMPLEX_PREPOSITIONS = {
    "relating to": "on", "related to": "on", "pertaining to": "on", "based on": "on",
    "due to": "from", "resulting from": "from", "arising from": "from", "caused by": "by",
    "intended for": "for", "associated with": "with",
}  # fmt: skip

NAMED_AFTER_PEOPLE = words("""
    disease syndrome disorder palsy sign triad lymphoma sarcoma tumor tumour ulcer esophagus
    oesophagus thyroiditis phenomenon test law theorem lemma equation principle rule formula method
    criterion constant number coefficient cycle effect paradox ratio modulus index duct gland cyst
    capsule fracture encephalopathy dystrophy anemia anaemia ataxia chorea diverticulum
    granulomatosis
""")

# Names that the word lists hold as common words.
SURNAMES = words("""
    alzheimer parkinson hodgkin down turner bell graves huntington cushing addison wilson paget
    darwin newton gauss euler fourier bernoulli doppler hall ohm pascal joule kelvin faraday
    maxwell planck einstein markov poisson bayes laplace reynolds young crohn
""")

SPELLED_OUT = {
    "1st": "first", "2nd": "second", "3rd": "third", "4th": "fourth", "5th": "fifth",
    "6th": "sixth", "7th": "seventh", "8th": "eighth", "9th": "ninth", "10th": "tenth", "&": "and",
}  # fmt: skip

# A word that ends so, and starts a term with a capital, is an adjective and not a name.
UNLIKE_NAMES = tuple("al ic lar ary ory ous ive oid ated ized ised form".split())

# Nouns that keep their plural before another: "sales tax".
PLURAL_MODIFIERS = words("""
    account arm benefit claim commodity communication drug earning emission good material mineral
    operation part payment relation resource right sale saving security service skill sport standard
    system telecommunication weapon work
""")

BEFORE_MAN = words("chair fisher work crafts sales business police fire sea spokes sports ombuds")

PAST_PARTICIPLES = dict(
    pair.split(":")
    for pair in """bear:borne bend:bent bind:bound break:broken build:built buy:bought cast:cast
    catch:caught choose:chosen cut:cut draw:drawn drive:driven feed:fed find:found forbid:forbidden
    freeze:frozen give:given grind:ground grow:grown hang:hung hide:hidden hold:held keep:kept
    know:known lay:laid lead:led lend:lent lose:lost make:made pay:paid read:read see:seen sell:sold
    send:sent set:set shut:shut sow:sown speak:spoken spend:spent spin:spun split:split
    spread:spread steal:stolen swear:sworn take:taken teach:taught tear:torn wear:worn weave:woven
    wind:wound withdraw:withdrawn withhold:withheld write:written""".split()
)

PREFIXES = dict.fromkeys(
    """a ambi auto bi cis co contra counter de di dis dys ecto endo epi equi ex exo hemi hetero homo
    hyper hypo il im in inter ipsi ir iso macro mega meso meta micro mid mini mono multi neo non
    omni pan penta per pluri poly pro proto pseudo quadri quasi semi super tetra tri ultra un
    uni""".split(),
    "",
) | {
    "anti": "against", "post": "after", "pre": "before", "ante": "before", "intra": "within",
    "extra": "outside", "peri": "around", "circum": "around", "para": "beside", "juxta": "near",
    "retro": "behind", "sub": "below", "infra": "below", "supra": "above", "trans": "across",
}  # fmt: skip

RELATIONAL_PREFIXES = words("post trans uni tri anti pre")

SITUATING_PREFIXES = frozenset(prefix for prefix, gloss in PREFIXES.items() if gloss) | words(
    "inter endo epi contra ipsi neo mid uni bi tri multi mono pluri pan non"
)

ROOTS = words("""
    aero afro agro anglo antero astro bio chemo chrono cryo cyber cyto eco electro ethno euro
    franco geo histo hydro immuno indo infero latero magneto mechano medico medio morpho nano
    neuro oro paleo pharmaco photo physico physio phyto postero psycho radio sero socio spatio
    stereo supero techno tele thermo zoo
""")

PERSON_NOUNS = words("""
    man woman child boy girl person people patient friend father mother brother sister guy
    fellow baby dog horse cat air tone laugh gesture smile look glance character temperament
""")

EMPTY_NOUNS = words("""
    year month week day hour minute majority half dozen million billion absence presence
    existence sort kind way example figure fig table chapter page case part lot number fact
    couple total rest year-old years-old month-old week-old day-old
""")

PHRASE_NOUNS = words("front spite term course means order view addition respect account basis")

LIGHT_NOUNS = words("""
    result analysis study evaluation use increase decrease reduction improvement appearance
    proportion percentage type importance role impact influence effect comparison description
    choice need possibility characteristic aspect origin development definition duration value
    problem difference element principle context conclusion consequence advantage
""")

EMPTY_ADJECTIVES = words("""
    other same certain various different numerous following previous last next first second
    third new good bad better best important possible necessary particular recent present old
    further additional considerable interesting available sufficient identical similar own due
    able likely usual frequent rare useful difficult easy year-old years-old month-old week-old
    day-old
""")

COMPOUNDING_HEADS = words("""
    cancer transplant transplantation donor damage sample size weight color thickness price
    worker
""")

LABELLED_NOUNS = words("""
    type group class category stage phase grade level zone factor annex appendix figure table part
    article section plan model option point form version influenza serotype subtype
""")

# British spellings and their American counterparts.
AMERICAN = (
    (r"(?<=\w{3})our(?=$|s$|al|ed|ing|able|ite)", "or"), (r"(?<=[tb])re(?=$|s$)", "er"),
    (r"(?<=\w{3})is(?=ation|ed$|ing$|er$|ers$)", "iz"), (r"ys(?=ed$|ing$|er$)", "yz"),
    (r"(?<=[a-z])ae(?=[a-z]{2})(?!r[oi]|l)|^ae(?=t|s)", "e"),
    (r"(?<![a-np-z])oe(?=[ds])|(?<=f)oe(?=t)|(?<=c)oe(?=l)|(?<=rrh)oe|(?<=pn)oe", "e"),
    (r"sulph", "sulf"), (r"(?<=log)ue(?=$|s$)", ""), (r"(?<=gram)me(?=$|s$)", ""),
    (r"(?<=[a-z]{2}e)ll(?=ing$|ed$)", "l"), (r"^leuc(?=o)", "leuk"), (r"^grey", "gray"),
    (r"(?<=def|off|lic)ence", "ense"), (r"^aluminium", "aluminum"),
)  # fmt: skip

# Parliamentary usage that link-grammar cannot link: "Mr. Speaker, the hon. member is right."
ADDRESS_TITLES = words("mr. mr madam madame mister")
ADDRESSEES = words("speaker chairman chair chairperson president")
HONORIFICS = words("hon.")
# The article's form follows the next word: "an hon. member", but "a member".
ARTICLES_BEFORE_CONSONANT = {"an": "a", "An": "A"}

# The link types from an adjective or a noun to the noun that it modifies, which comes after it.
PRENOMINAL_LINKS = words("A AN")
