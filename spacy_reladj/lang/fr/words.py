"""Closed classes and short word lists of French (model-written)."""

from .. import _relations as relations
from .. import tags
from ..tables import word_classes, words

FUNCTION_WORDS = word_classes({
    tags.OF: "de d'",
    tags.LINK: "à en par",
    tags.FUSED: "du des au aux",
    tags.PREPOSITION: """dans sur sous avec sans pour chez vers entre contre après avant depuis
        pendant selon dès jusque jusqu' malgré parmi via lors durant envers hors devant derrière
        auprès autour près afin comme sauf concernant voici voilà versus vs""",
    tags.ARTICLE: "le la les l'",
    tags.DETERMINER: """un une ce cet cette ces son sa ses leur leurs notre nos votre vos mon ma
        mes ta tes chaque plusieurs quelques quelque aucun aucune tout toute tous toutes tel telle
        tels telles quel quelle quels quelles certains certaines""",
    tags.CONJUNCTION: "et ou et/ou ni voire",
    tags.DEGREE: """très plus moins trop assez aussi si peu extrêmement tellement
        particulièrement relativement plutôt hautement fortement faiblement légèrement vraiment
        terriblement profondément incroyablement excessivement suffisamment modérément
        discrètement franchement""",
    tags.ADVERB: """pas non bien déjà encore toujours jamais souvent parfois alors ainsi donc
        ensuite enfin ici là beaucoup presque surtout cependant toutefois néanmoins puis
        également seulement notamment aujourd'hui hier tôt tard mieux environ même mêmes""",
    tags.COPULA: """est sont était étaient été être sera seront serait seraient soit soient fut
        furent étant suis es sommes êtes étais semble semblent semblait paraît paraissent
        paraissait devient deviennent devenu devenue devenus devenues devenir restent restait
        restaient demeurent""",
    tags.SUBJECT: """je j' tu il elle on nous vous ils elles ne n' se s' me m' te t' lui y qui c'
        cela ceci ça a ont ai avons avez avait avaient aura auront aurait avoir ayant eu peut
        peuvent doit doivent pouvant""",
    tags.NUMBER: """deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze
        seize vingt trente quarante cinquante soixante cent mille""",
    tags.OTHER: """que qu' dont où mais car or quand lorsque lorsqu' puisque parce celui celle ceux
        celles celui-ci celle-ci ceux-ci celles-ci
        duquel auquel auxquels auxquelles quant tandis
        lequel laquelle lesquels lesquelles eux moi toi
        chacun chacune rien quoi comment pourquoi etc al cf""",
})  # fmt: skip

PREPOSITIONS = relations.Prepositions({
    relations.OF: "de", relations.TO: "à", relations.FROM: "de / depuis|dès",
    relations.FOR: "pour", relations.IN: "en|dans / chez|parmi", relations.ON: "sur / concernant",
    relations.BY: "par / via|selon", relations.WITH: "avec", relations.WITHOUT: "sans / sauf",
    relations.AGAINST: "contre / versus|vs", relations.BETWEEN: "entre", relations.AFTER: "après",
    relations.BEFORE: "avant / devant", relations.UNDER: "sous", relations.ABOVE: "au-dessus de",
    relations.TOWARD: "vers / envers", relations.DURING: "pendant / durant|lors",
    relations.THROUGH: "par|à travers", relations.AROUND: "autour de",
    relations.OUTSIDE: "hors de", relations.NEAR: "près de / auprès", relations.BEHIND: "derrière",
    relations.AS: "comme", relations.PER: "par", relations.AND: "et", relations.OR: "ou / voire",
    relations.AND_OR: "et/ou", relations.NOR: "ni", relations.COMMA: ",",
})  # fmt: skip

CLITICS = words("je tu il elle on nous vous ils elles t ce ci là le la les y en moi même mêmes")

PREFIXES = dict.fromkeys(
    """a ab ad ambi archi auto bi circum cis co con contro dé dés demi di dys ecto endo épi équi eu
    ex exo hémi hétéro homo hyper hypo il im in ipsi ir iso macro méga méso méta micro mini mono
    multi néo non omni pan pauci penta per pluri poly pro proto pseudo quadri quasi ré semi super
    tétra tri ultra uni""".split(),
    "",
) | {
    "anti": "contre", "contre": "contre", "post": "après", "pré": "avant", "anté": "avant",
    "intra": "dans", "extra": "hors de", "péri": "autour de", "para": "près de",
    "juxta": "près de", "rétro": "derrière", "sous": "sous", "sub": "sous", "infra": "sous",
    "sus": "au-dessus de", "supra": "au-dessus de", "sur": "", "trans": "à travers", "inter": "",
}  # fmt: skip

RELATIONAL_PREFIXES = words("post trans uni tri anti pré")

SITUATING_PREFIXES = frozenset(prefix for prefix, gloss in PREFIXES.items() if gloss) | words(
    "inter endo épi contro ipsi néo uni bi tri multi mono pluri pan"
)

ROOTS = words("""
    aéro afro agro anglo antéro astro bio chimio chrono cryo cyber cyto éco électro ethno euro
    franco géo gréco hispano histo hydro immuno indo inféro italo latéro magnéto mécano médico
    médio morpho nano neuro oro paléo pharmaco photo physico physio phyto politico postéro
    psycho radio séro socio spatio stéréo supéro techno télé thermo vidéo zoo
""")

PERSON_NOUNS = words("""
    homme femme enfant garçon fille personne gens patient patiente ami père mère frère sœur type
    individu élève bébé chien cheval chat air ton rire geste sourire regard caractère
    tempérament
""")

EMPTY_NOUNS = words("""
    an année mois semaine jour heure minute fois plupart majorité moitié tiers quart dizaine
    centaine millier million milliard ensemble absence présence existence notion sorte façon
    manière exemple figure fig tableau chapitre page annexe cas suite part lieu fait instar
    égard issue travers biais sujet objet but total reste face
""")

PHRASE_NOUNS = words("""
    niveau cours sein cadre raison fonction moyen aide terme titre faveur cause vue dépit
    rapport moment bout début fin ordre côté base dehors âge effet mesure compte place évidence
    œuvre point minimum proximité
""")

LIGHT_NOUNS = words("""
    résultat analyse étude évaluation utilisation augmentation diminution réduction amélioration
    apparition disparition réalisation nombre proportion pourcentage type importance rôle impact
    influence effet comparaison description présentation détermination identification recherche
    découverte choix besoin nécessité possibilité intérêt efficacité caractéristique aspect
    origine évolution variation développement mise application estimation calcul définition
    compréhension connaissance persistance survenue régression normalisation aggravation
    installation moyenne durée valeur donnée question problème différence relation lien
    association patient patiente participant élément principe contexte conclusion discussion
    introduction conséquence avantage inconvénient obtention maintien confirmation diagnostic
    prévalence incidence risque perception expérience
""")

EMPTY_ADJECTIVES = words("""
    autre même tel certain divers différent nombreux seul suivant précédent dernier prochain
    premier deuxième second troisième quatrième cinquième nouveau bon mauvais meilleur beau
    important possible nécessaire particulier actuel récent présent âgé dû éventuel notable
    considérable intéressant responsable compatible évocateur capable susceptible disponible
    suffisant identique similaire comparable égal proche propre véritable vrai quelconque
    habituel fréquent rare ci-dessus ci-dessous hospitalisé admis utile difficile facile observé
    réalisé utilisé obtenu effectué considéré étudié présenté proposé décrit retrouvé noté
    rapporté associé lié situé issu donné mentionné cité concerné correspondant
""")

PREPOSED_ADJECTIVES = words("grand petit gros haut bas long court moyen double faux libre plein")

ORDINALS = "deuxième troisième quatrième cinquième sixième septième huitième neuvième dixième"
SPELLED_OUT = {"1er": "premier", "1re": "première", "1ère": "première"} | {
    f"{number}{ending}": word
    for number, word in enumerate(ORDINALS.split(), start=2)
    for ending in ("e", "ème")
}

USUALLY_PRECEDE = words("""
    grand petit gros bon mauvais beau vieux meilleur pire premier deuxième second troisième
    quatrième cinquième autre même double triple plein moindre haut nouveau sixième septième
    huitième neuvième dixième
""")
MAY_PRECEDE = (
    USUALLY_PRECEDE
    | PREPOSED_ADJECTIVES
    | words("""
    jeune ancien dernier fort faible large vrai seul principal futur prochain bref mince
    divers
""")
)
INVARIABLE_ADJECTIVES = words("""
    standard antitrust offshore onshore chic marron orange turquoise kaki nord sud est ouest
    arrière avant express laser web internet open antichoc antigel antibruit antivol antipollution
    antidumping antidopage antimissile multimédia discount diesel solo zen sport record maximum
    minimum optimum
""")  # fmt: skip

ASPIRATE_H = (
    "hach", "haie", "haine", "halli", "hameau", "hanche", "hand", "hangar", "harc", "hareng",
    "haricot", "harpe", "hasard", "hauban", "hausse", "haut", "hernie", "héros", "hêtre", "hibou",
    "hiérarch", "hile", "hock", "holland", "homard", "hongr", "honte", "hoquet", "hors", "houbl",
    "houill", "houle", "hublot", "huit", "hond", "halle", "halte", "halage", "hamac", "hamster",
    "hant", "haras", "hardi", "hardware", "harem", "harn", "harpon", "hât", "havr",
    "hayon", "hennis", "hériss", "héron", "herse", "heurt", "hip-", "hobby", "holding", "home",
    "hotte", "housse", "houx", "hub", "huch", "hurl", "hutte", "hack", "haïss", "hasch", "high",
    "hit-", "hors-", "hot", "hup",
)  # fmt: skip

# For the projected grammar, whose word classes are finer.
NEGATIONS = words("ne n'")
CLITIC_PRONOUNS = words("""
    je j' tu il elle on nous vous ils elles ce c' se s' me m' te t' le la les l' lui leur y en
""")
RELATIVES = words("qui que qu' dont où lequel laquelle lesquels lesquelles auquel duquel")
SYNTACTIC_CLASSES = word_classes({
    "x": "a ont ai avons avez avait avaient aura auront aurait auraient ait",
    "y": "avoir ayant être été étant",
    "s": "que qu' si quand lorsque lorsqu' puisque parce tandis",
    "c": "mais car or",
    "o": "qui dont où lequel laquelle lesquels cela ceci ça celui celle ceux celles eux rien",
})  # fmt: skip
# The classes that link-parser tries for a word outside the bitext. The first pattern to match wins.
UNKNOWN_WORD_CLASSES = {
    "^[0-9]": "k", "^[[:upper:]]": "mn", "^[[:punct:]]+$": "u", "ment$": "rn", "(er|ir)$": "in",
    "(é|ée|és|ées)$": "ean", "(tion|isme|age|ité)s?$": "n", "(ique|aire|al|ale|el|elle)s?$": "an",
    "(ait|aient|era|eront)$": "v",
}  # fmt: skip
