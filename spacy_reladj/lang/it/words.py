"""Closed classes and short word lists of Italian (model-written)."""

from .. import _relations as relations
from .. import tags
from ..tables import word_classes, words

FUNCTION_WORDS = word_classes({
    tags.OF: "di d'",
    tags.LINK: "a ad da in",
    tags.FUSED: "del dello della dei degli delle dell' al allo alla ai agli alle all'",
    tags.PREPOSITION: """con su per tra fra senza dopo durante verso contro presso sotto sopra
        mediante tramite attraverso entro oltre fino come nonostante dal dallo dalla dai dagli
        dalle dall' nel nello nella nei negli nelle nell' sul sullo sulla sui sugli sulle sull'
        col coi""",
    tags.ARTICLE: "il lo la i gli le l'",
    tags.DETERMINER: """un uno una un' questo questa questi queste quest' quel quello quella quei
        quegli quelle quell' ogni qualche alcuni alcune alcun alcuna nessun nessuna tutto tutta
        tutti tutte tale tali suo sua suoi sue loro mio mia miei mie tuo tua nostro nostra nostri
        nostre vostro vostra molti molte entrambi entrambe""",
    tags.CONJUNCTION: "e ed o od e/o oppure né",
    tags.DEGREE: """molto più meno troppo abbastanza assai così tanto poco piuttosto estremamente
        particolarmente relativamente altamente fortemente lievemente leggermente davvero
        veramente profondamente alquanto modicamente po'""",
    tags.ADVERB: """non già ancora sempre mai spesso anche quindi poi inoltre infine qui là quasi
        soprattutto tuttavia pertanto invece bene ben solo circa oggi ieri ora però""",
    tags.COPULA: """è e' sono era erano essere sarà saranno sarebbe sia siano fu furono sei siamo
        siete ero stata sembra sembrano appare appaiono appariva diventa diventano diventato
        diventata resta restano rimane rimangono risulta risultano risultava risultavano""",
    tags.SUBJECT: """io tu lui lei egli ella noi voi essi esse si ci vi mi ti ne c' che ha hanno ho
        abbiamo aveva avevano avere viene vengono veniva venivano può possono deve devono""",
    tags.NUMBER: "due tre quattro cinque sette otto nove dieci undici dodici trenta cento mille",
    tags.OTHER: "ma se quando mentre perché poiché dove cui quale quali chi ciò ecc",
})  # fmt: skip

PREPOSITIONS = relations.Prepositions({
    relations.OF: "di", relations.TO: "a", relations.FROM: "da", relations.FOR: "per",
    relations.IN: "in / entro", relations.ON: "su", relations.BY: "da|mediante / tramite",
    relations.WITH: "con", relations.WITHOUT: "senza", relations.AGAINST: "contro",
    relations.BETWEEN: "tra / fra", relations.AFTER: "dopo", relations.BEFORE: "prima di",
    relations.UNDER: "sotto", relations.ABOVE: "sopra / oltre", relations.TOWARD: "verso",
    relations.DURING: "durante", relations.THROUGH: "attraverso|mediante",
    relations.AROUND: "intorno a", relations.OUTSIDE: "fuori da",
    relations.NEAR: "vicino a / presso", relations.BEHIND: "dietro", relations.AS: "come",
    relations.PER: "per", relations.AND: "e / ed", relations.OR: "o / od|oppure",
    relations.AND_OR: "e/o", relations.NOR: "né", relations.COMMA: ",",
})  # fmt: skip

PREFIXES = dict.fromkeys(
    """a ambi arci auto bi circum cis co de di dis ecto emi endo epi equi eso etero ex il im in
    iper ipo ir iso macro mega meso meta micro mini mono multi neo non omo onni pan penta per
    pluri poli pro proto pseudo quadri retro semi super tetra tri ultra uni inter para
    iuxta""".split(),
    "",
) | {
    "anti": "contro", "contro": "contro", "post": "dopo", "pre": "prima di", "ante": "prima di",
    "intra": "dentro", "extra": "fuori di", "peri": "intorno a", "sotto": "sotto", "sub": "sotto",
    "infra": "sotto", "sopra": "sopra", "sovra": "sopra", "oltre": "oltre", "trans": "attraverso",
}  # fmt: skip

RELATIONAL_PREFIXES = words("post trans uni tri anti pre")

SITUATING_PREFIXES = frozenset(prefix for prefix, gloss in PREFIXES.items() if gloss) | words(
    "inter endo epi ipsi neo retro para iuxta uni bi tri multi mono pluri pan"
)

ROOTS = words("""
    aero afro agro anglo antero astro bio chemio crio crono cito eco elettro etno euro farmaco
    fisico fisio fito foto franco geo greco idro immuno indo isto italo latero magneto medico
    medio morfo nano neuro oro paleo politico postero psico radio siero socio stereo tecno tele
    termo video zoo
""")

PERSON_NOUNS = words("""
    uomo donna bambino bambina ragazzo ragazza persona gente paziente amico padre madre fratello
    sorella tipo individuo cane cavallo gatto aria tono risata gesto sorriso sguardo carattere
    temperamento
""")

EMPTY_NOUNS = words("""
    anno mese settimana giorno ora minuto volta maggioranza metà decina centinaio migliaio
    milione miliardo insieme assenza presenza esistenza sorta modo maniera esempio figura
    tabella capitolo pagina caso seguito parte luogo fatto scopo totale resto
""")

PHRASE_NOUNS = words("""
    livello corso ambito causa base grado carico termine favore vista confronto momento inizio
    fine età merito mezzo fronte
""")

LIGHT_NOUNS = words("""
    risultato analisi studio valutazione uso utilizzo aumento incremento diminuzione riduzione
    miglioramento peggioramento comparsa scomparsa numero percentuale tipo importanza ruolo
    impatto effetto confronto descrizione scelta necessità possibilità efficacia caratteristica
    aspetto origine evoluzione sviluppo stima calcolo definizione persistenza risoluzione durata
    valore problema differenza relazione paziente elemento principio contesto conclusione
    conseguenza
""")

EMPTY_ADJECTIVES = words("""
    altro stesso certo vario diverso numeroso solo seguente precedente successivo ultimo
    prossimo primo secondo terzo quarto nuovo buono cattivo migliore bello importante possibile
    necessario particolare attuale recente presente eventuale notevole interessante compatibile
    capace disponibile sufficiente identico simile uguale proprio vero ulteriore frequente raro
    utile difficile facile affetto dovuto
""")

PREPOSED_ADJECTIVES = words("grande piccolo grosso alto basso lungo breve medio doppio libero")
USUALLY_PRECEDE = words("""
    grande piccolo buono cattivo bello primo secondo terzo quarto quinto altro stesso ultimo doppio
    ex alto basso nuovo sesto settimo ottavo nono decimo
""")
MAY_PRECEDE = (
    USUALLY_PRECEDE
    | PREPOSED_ADJECTIVES
    | words("""
    vecchio giovane pieno forte falso vero pubblico grave lieve massimo minimo migliore
    scarso breve pari
""")
)
INVARIABLE_ADJECTIVES = words("""
    blu rosa viola beige video audio radio stereo meteo auto online offline offshore onshore base
    antincendio antidroga antimafia antifurto antinebbia antigelo antiriciclaggio chiave
    tipo extra pilota limite standard open live vintage single gamma alfa beta
""")  # fmt: skip
