title: spacy-reladj
description: >-
  Word alignment, grammar projection, glossaries, and the training and measuring of the shipped
  weights. See docs/project.md.
spacy_version: ">=3.8.0,<3.9.0"
check_requirements: false

vars:
  output: output
  mirror: ""  # a folder or an address that holds the assets, in place of their own addresses
  bitext_en: output/prepared/hansard.en
  bitext_fr: output/prepared/hansard.fr
  alignment_model: hmm
  grammar_variant: default
  grammar_pairs: 30000
  sentences: data/treebank/sequoia.txt  # to parse: one a line, with spaces between tokens
  gold_trees: data/treebank/sequoia.mrg
  lang: fr
  target: en
  corpus: output/prepared/morfitt.jsonl
  source_corpus: output/prepared/hansard.fr
  target_corpus: output/prepared/hansard.en
  model: fr_core_news_sm
  version: 0.1.0
  data: data  # the benchmark data, for train, evaluate and benchmark
  weights: spacy_reladj/lang  # where train writes

directories: [assets/downloads, output/packages]

workflows:
  demo: [demo-alignment, demo-glossary]
  align: [fetch, verify, prepare, train-alignment, export-dictionary, score-alignment]
  demo-parsing: [demo-grammar]
  grammar: [fetch, verify, prepare, project-grammar, parse, score-parses]
  learn: [fetch, verify, prepare, learn-corpus]
  glossary: [fetch, verify, prepare, build-glossary]
  package: [fetch, verify, prepare, learn-corpus, assemble, package-pipeline]
  train: [learn-benchmark-corpora, train-linker, train-tagger, train-translator]
  evaluate:
    - learn-benchmark-corpora
    - learn-unseen-corpora
    - evaluate-links
    - evaluate-tagger
    - evaluate-terms
    - evaluate-alignment
    - evaluate-grammar
    - evaluate-attachment
  benchmark: [benchmark-pipeline, benchmark-glossary, benchmark-learning, benchmark-alignment]

# A dependency that is one variable ends in "/", which paths ignore. Without it, spaCy joins the
# dependency to the next one.
commands:
  - name: fetch
    help: Download the assets, or copy them from the folder or address in vars.mirror
    script:
      - python scripts/assets.py fetch --mirror "${vars.mirror}"

  - name: verify
    help: Check every asset against its pinned SHA-256, and fail if one differs
    script:
      - python scripts/assets.py verify

  - name: prepare
    help: Turn the assets into a bitext, gold alignments and a corpus
    script:
      - python scripts/prepare.py assets/downloads ${vars.output}/prepared
    deps:
      - scripts/prepare.py
      - project.yml
    outputs:
      - ${vars.output}/prepared/hansard.en
      - ${vars.output}/prepared/hansard.fr
      - ${vars.output}/prepared/gold.en
      - ${vars.output}/prepared/gold.fr
      - ${vars.output}/prepared/gold.align
      - ${vars.output}/prepared/morfitt.jsonl

  - name: train-alignment
    help: Train word alignment on the bitext
    script:
      - >-
        python -m spacy_reladj align ${vars.bitext_en} ${vars.bitext_fr} --method
        ${vars.alignment_model} -o ${vars.output}/alignment/links.txt --save-model
        ${vars.output}/alignment/model.bin
    deps:
      - ${vars.bitext_en}/
      - ${vars.bitext_fr}/
    outputs:
      - ${vars.output}/alignment/links.txt
      - ${vars.output}/alignment/model.bin

  - name: export-dictionary
    help: Export a weighted dictionary and term pairs for --dictionary
    script:
      - >-
        python -m spacy_reladj align ${vars.bitext_en} ${vars.bitext_fr} --load-model
        ${vars.output}/alignment/model.bin -o ${vars.output}/alignment/exported-links.txt
        --export-dictionary ${vars.output}/alignment/dictionary.tsv --export-terms
        ${vars.output}/alignment/terms.tsv
    deps:
      - ${vars.output}/alignment/model.bin
      - ${vars.bitext_en}/
      - ${vars.bitext_fr}/
    outputs:
      - ${vars.output}/alignment/dictionary.tsv
      - ${vars.output}/alignment/terms.tsv

  - name: score-alignment
    help: Score the trained model on the downloaded gold alignments
    script:
      - >-
        python -m spacy_reladj align ${vars.output}/prepared/gold.en
        ${vars.output}/prepared/gold.fr --pretokenized --load-model
        ${vars.output}/alignment/model.bin -o ${vars.output}/alignment/gold-links.txt
      - >-
        python scripts/alignment_error.py ${vars.output}/prepared/gold.align
        ${vars.output}/alignment/gold-links.txt

  - name: project-grammar
    help: Project Link Grammar to French through the bitext
    script:
      - >-
        python -m spacy_reladj project-grammar ${vars.bitext_en} ${vars.bitext_fr} --variant
        ${vars.grammar_variant} --pairs ${vars.grammar_pairs} --model ${vars.model} -o
        ${vars.output}/grammar
    deps:
      - ${vars.bitext_en}/
      - ${vars.bitext_fr}/
    outputs:
      - ${vars.output}/grammar/4.0.dict
      - ${vars.output}/grammar/grammar.reladj

  - name: parse
    help: Parse vars.sentences with the projected grammar
    script:
      - >-
        python -m spacy_reladj parse ${vars.sentences} --grammar ${vars.output}/grammar
        --pretokenized --format brackets --model ${vars.model} -o ${vars.output}/parses.mrg
    deps:
      - ${vars.sentences}/
      - ${vars.output}/grammar/4.0.dict
      - ${vars.output}/grammar/grammar.reladj
    outputs:
      - ${vars.output}/parses.mrg

  - name: score-parses
    help: Score the parses against vars.gold_trees, by sentence length
    script:
      - python scripts/parseval.py ${vars.gold_trees} ${vars.output}/parses.mrg

  - name: learn-corpus
    help: Learn the adjectives of vars.corpus
    script:
      - python -m spacy_reladj learn ${vars.corpus} --lang ${vars.lang} -o ${vars.output}/corpus
    deps:
      - ${vars.corpus}/
    outputs:
      - ${vars.output}/corpus/corpus.reladj

  - name: build-glossary
    help: Make a glossary from vars.source_corpus and vars.target_corpus
    script:
      - >-
        python -m spacy_reladj glossary ${vars.source_corpus} ${vars.target_corpus} --from
        ${vars.lang} --to ${vars.target} -o ${vars.output}/glossary.xlsx -o
        ${vars.output}/glossary.html
    deps:
      - ${vars.source_corpus}/
      - ${vars.target_corpus}/
    outputs:
      - ${vars.output}/glossary.xlsx
      - ${vars.output}/glossary.html

  - name: learn-benchmark-corpora
    help: Count the corpora of vars.data
    script:
      - >-
        python -m spacy_reladj learn ${vars.data}/corpora/medical/fr.jsonl --lang fr -o
        ${vars.output}/learned/medical-fr
      - >-
        python -m spacy_reladj learn ${vars.data}/corpora/medical/en.jsonl --lang en -o
        ${vars.output}/learned/medical-en
      - >-
        python -m spacy_reladj learn ${vars.data}/corpora/medical/it.jsonl --lang it -o
        ${vars.output}/learned/medical-it
      - >-
        python -m spacy_reladj learn ${vars.data}/corpora/wind/fr --lang fr -o
        ${vars.output}/learned/wind-fr
      - >-
        python -m spacy_reladj learn ${vars.data}/corpora/wind/en --lang en -o
        ${vars.output}/learned/wind-en
    deps:
      - ${vars.data}/corpora
    outputs:
      - ${vars.output}/learned/medical-fr/corpus.reladj
      - ${vars.output}/learned/medical-en/corpus.reladj
      - ${vars.output}/learned/medical-it/corpus.reladj
      - ${vars.output}/learned/wind-fr/corpus.reladj
      - ${vars.output}/learned/wind-en/corpus.reladj

  - name: learn-unseen-corpora
    help: Count the law corpora of vars.data, which training never reads
    script:
      - >-
        python -m spacy_reladj learn ${vars.data}/corpora/law/fr.jsonl.gz --lang fr -o
        ${vars.output}/learned/unseen/law-fr
      - >-
        python -m spacy_reladj learn ${vars.data}/corpora/law/en.jsonl.gz --lang en -o
        ${vars.output}/learned/unseen/law-en
    deps:
      - ${vars.data}/corpora
    outputs:
      - ${vars.output}/learned/unseen/law-fr/corpus.reladj
      - ${vars.output}/learned/unseen/law-en/corpus.reladj

  - name: train-linker
    help: Train the suffix rules, the base-noun ranker and the classifier
    script:
      - >-
        python scripts/train_linker.py fr ${vars.data} ${vars.output}/learned
        ${vars.weights}/fr/weights
      - >-
        python scripts/train_linker.py en ${vars.data} ${vars.output}/learned
        ${vars.weights}/en/weights
      - >-
        python scripts/train_linker.py it ${vars.data} ${vars.output}/learned
        ${vars.weights}/it/weights
    deps:
      - scripts/train_linker.py
      - scripts/link_training.py
      - configs/ranker.cfg
      - configs/classifier.cfg
      - assets/training
      - ${vars.output}/learned/medical-fr/corpus.reladj
      - ${vars.output}/learned/medical-en/corpus.reladj
      - ${vars.output}/learned/medical-it/corpus.reladj
      - ${vars.output}/learned/wind-fr/corpus.reladj
      - ${vars.output}/learned/wind-en/corpus.reladj
    outputs:
      - ${vars.weights}/fr/weights/rules.tsv
      - ${vars.weights}/fr/weights/ranker.bin
      - ${vars.weights}/fr/weights/classifier.bin
      - ${vars.weights}/en/weights/rules.tsv
      - ${vars.weights}/en/weights/ranker.bin
      - ${vars.weights}/en/weights/classifier.bin
      - ${vars.weights}/it/weights/rules.tsv
      - ${vars.weights}/it/weights/ranker.bin
      - ${vars.weights}/it/weights/classifier.bin

  - name: train-tagger
    help: Train the in-context tagger
    script:
      - >-
        python scripts/train_tagger.py fr ${vars.data} ${vars.output}/learned
        ${vars.weights}/fr/weights
      - >-
        python scripts/train_tagger.py en ${vars.data} ${vars.output}/learned
        ${vars.weights}/en/weights
      - >-
        python scripts/train_tagger.py it ${vars.data} ${vars.output}/learned
        ${vars.weights}/it/weights
    deps:
      - scripts/train_tagger.py
      - scripts/tagger_training.py
      - scripts/link_training.py
      - configs/tagger.cfg
      - assets/training
      - ${vars.weights}/fr/weights/classifier.bin
      - ${vars.weights}/en/weights/classifier.bin
      - ${vars.weights}/it/weights/classifier.bin
    outputs:
      - ${vars.weights}/fr/weights/tagger.bin
      - ${vars.weights}/en/weights/tagger.bin
      - ${vars.weights}/it/weights/tagger.bin

  - name: train-translator
    help: Train the translation ranker
    script:
      - python scripts/train_translator.py ${vars.data} ${vars.output}/learned ${vars.weights}
    deps:
      - scripts/train_translator.py
      - scripts/translation_cases.py
      - scripts/translation_training.py
      - configs/translator.cfg
      - assets/training
      - ${vars.output}/learned/medical-fr/corpus.reladj
      - ${vars.output}/learned/medical-en/corpus.reladj
      - ${vars.output}/learned/medical-it/corpus.reladj
      - ${vars.output}/learned/wind-fr/corpus.reladj
      - ${vars.output}/learned/wind-en/corpus.reladj
    outputs:
      - ${vars.weights}/ranker.tsv
      - ${vars.weights}/en/weights/translation.tsv
      - ${vars.weights}/fr/weights/translation.tsv
      - ${vars.weights}/it/weights/translation.tsv

  - name: evaluate-links
    help: Cross-validate base nouns and classes, with each method alone
    script:
      - python scripts/evaluate_links.py fr ${vars.data} ${vars.output}/learned
      - python scripts/evaluate_links.py en ${vars.data} ${vars.output}/learned
      - python scripts/evaluate_links.py it ${vars.data} ${vars.output}/learned

  - name: evaluate-tagger
    help: Score the tagger in context
    script:
      - python scripts/evaluate_tagger.py ${vars.data} ${vars.output}/learned

  - name: evaluate-terms
    help: Cross-validate term translation, with each method alone
    script:
      - python scripts/evaluate_terms.py ${vars.data} ${vars.output}/learned

  - name: evaluate-alignment
    help: Score each alignment model and symmetrisation
    script:
      - python scripts/benchmark_alignment.py accuracy ${vars.data}

  - name: evaluate-grammar
    help: Score the default projection and each of the thesis's
    script:
      - >-
        python scripts/evaluate_grammar.py ${vars.data} --pairs ${vars.grammar_pairs} --model
        ${vars.model} --work ${vars.output}/english-linkages --save ${vars.output}/evaluated-grammar

  - name: evaluate-attachment
    help: Score the attachment of adjectives in terms, with the grammar from evaluate-grammar
    script:
      - >-
        python scripts/evaluate_attachment.py ${vars.data}/upstream/fr_pud-ud-test.conllu
        ${vars.output}/evaluated-grammar --model ${vars.model}

  - name: benchmark-pipeline
    help: Time the components beside the pipeline that they are added to
    script:
      - python scripts/benchmark_pipeline.py ${vars.data}/corpora/medical/fr.jsonl

  - name: benchmark-glossary
    help: Time the glossary beside the tagging of its corpora
    script:
      - python scripts/benchmark_corpus.py glossary ${vars.data}

  - name: benchmark-learning
    help: Time reladj learn on one and two cores, and at ten times the size
    script:
      - python scripts/benchmark_corpus.py learn ${vars.data}

  - name: benchmark-alignment
    help: Time the aligner beside eflomal, on two threads, and at ten times the size
    script:
      - python scripts/benchmark_alignment.py speed ${vars.data}

  - name: assemble
    help: Save a pipeline with the components and the learned corpus
    script:
      - >-
        python scripts/assemble.py ${vars.lang} ${vars.model} ${vars.output}/corpus
        ${vars.output}/pipeline
    deps:
      - scripts/assemble.py
      - ${vars.output}/corpus/corpus.reladj
    outputs:
      - ${vars.output}/pipeline

  - name: package-pipeline
    help: Make an installable package of that pipeline
    script:
      - >-
        python -m spacy package ${vars.output}/pipeline ${vars.output}/packages --name reladj
        --version ${vars.version} --build wheel --force
    deps:
      - ${vars.output}/pipeline
    outputs:
      - ${vars.output}/packages

  - name: demo-alignment
    help: Align a bundled bitext and export its dictionary
    script:
      - >-
        python -m spacy_reladj align assets/demo/bitext.txt -o ${vars.output}/demo/links.txt
        --export-dictionary ${vars.output}/demo/dictionary.tsv --export-terms
        ${vars.output}/demo/terms.tsv
    deps:
      - assets/demo/bitext.txt
    outputs:
      - ${vars.output}/demo/links.txt
      - ${vars.output}/demo/dictionary.tsv
      - ${vars.output}/demo/terms.tsv

  - name: demo-glossary
    help: Learn two bundled corpora and make their glossary
    script:
      - python -m spacy_reladj learn assets/demo/fr --lang fr -o ${vars.output}/demo/fr
      - python -m spacy_reladj learn assets/demo/en --lang en -o ${vars.output}/demo/en
      - >-
        python -m spacy_reladj glossary ${vars.output}/demo/fr ${vars.output}/demo/en --from fr
        --to en --dictionary ${vars.output}/demo/terms.tsv -o ${vars.output}/demo/glossary.tsv -o
        ${vars.output}/demo/glossary.html
    deps:
      - assets/demo/fr
      - assets/demo/en
      - ${vars.output}/demo/terms.tsv
    outputs:
      - ${vars.output}/demo/glossary.tsv
      - ${vars.output}/demo/glossary.html

  - name: demo-grammar
    help: Project a grammar from the bundled bitext and parse with it; needs link-grammar
    script:
      - >-
        python -m spacy_reladj project-grammar assets/demo/bitext.txt -o
        ${vars.output}/demo/grammar
      - >-
        python -m spacy_reladj parse assets/demo/sentences.fr.txt --grammar
        ${vars.output}/demo/grammar -o ${vars.output}/demo/parses.txt
    deps:
      - assets/demo/bitext.txt
      - assets/demo/sentences.fr.txt
    outputs:
      - ${vars.output}/demo/grammar/grammar.reladj
      - ${vars.output}/demo/parses.txt

assets:
  - dest: assets/downloads/hansard.36.2.house.debates.001.e
    url: https://raw.githubusercontent.com/karlnapf/ds3_kernel_testing/f82527dfa9a42f40bfe4c1bfaba954ea87e0c119/transcripts/hansard.36.2.house.debates.001.e
    checksum: b94149bac87b97e185d4075cc79f0a21
    sha256: 036e5e9e5c8261ef4879d28f0824b1b7a8a3a1736ec3bdd358e4f23fd3169285
    description: Hansard, House of Commons of Canada; non-commercial use only
  - dest: assets/downloads/hansard.36.2.house.debates.001.f
    url: https://raw.githubusercontent.com/karlnapf/ds3_kernel_testing/f82527dfa9a42f40bfe4c1bfaba954ea87e0c119/transcripts/hansard.36.2.house.debates.001.f
    checksum: 95f10bd18c997f7caaacae314d13634c
    sha256: 0fab477bc105f5b23c9b3919b1c7aef3d23be63cd95c8d08f69a61f41bd52370
    description: Hansard, House of Commons of Canada; non-commercial use only
  - dest: assets/downloads/hansard.36.2.house.debates.002.e
    url: https://raw.githubusercontent.com/karlnapf/ds3_kernel_testing/f82527dfa9a42f40bfe4c1bfaba954ea87e0c119/transcripts/hansard.36.2.house.debates.002.e
    checksum: d3e8d5f4822c80c44c590ba5b58e5f0d
    sha256: b0ebe8ca34a80b04c4ec5d09431dd6c96f2d5744e7c1efbea3a5696b40e8c311
    description: Hansard, House of Commons of Canada; non-commercial use only
  - dest: assets/downloads/hansard.36.2.house.debates.002.f
    url: https://raw.githubusercontent.com/karlnapf/ds3_kernel_testing/f82527dfa9a42f40bfe4c1bfaba954ea87e0c119/transcripts/hansard.36.2.house.debates.002.f
    checksum: de0883a0104e9d641709768b4228130b
    sha256: b927790ba1d9a49355c65642749e90db72fd9febd2b0ebb7f6db0af3639cbe99
    description: Hansard, House of Commons of Canada; non-commercial use only
  - dest: assets/downloads/hansard.36.2.house.debates.003.e
    url: https://raw.githubusercontent.com/karlnapf/ds3_kernel_testing/f82527dfa9a42f40bfe4c1bfaba954ea87e0c119/transcripts/hansard.36.2.house.debates.003.e
    checksum: f033e3f12dbbadf3347bf18b7060af2d
    sha256: eb035509cb84b31bafd818a43db0f2aa91595240fe166fc58122e38519193958
    description: Hansard, House of Commons of Canada; non-commercial use only
  - dest: assets/downloads/hansard.36.2.house.debates.003.f
    url: https://raw.githubusercontent.com/karlnapf/ds3_kernel_testing/f82527dfa9a42f40bfe4c1bfaba954ea87e0c119/transcripts/hansard.36.2.house.debates.003.f
    checksum: ccc3b4343e032d20adc74bcd227f562d
    sha256: c532d32348b787bea0b590415fd31a2c2655e29144ef969d3138f21582b62037
    description: Hansard, House of Commons of Canada; non-commercial use only
  - dest: assets/downloads/hansard.36.2.house.debates.004.e
    url: https://raw.githubusercontent.com/karlnapf/ds3_kernel_testing/f82527dfa9a42f40bfe4c1bfaba954ea87e0c119/transcripts/hansard.36.2.house.debates.004.e
    checksum: 4d52fe2c721a9e420dae556235acc1e9
    sha256: fd0113f439a82564afe6b995f5789429cd4dc3d8f1743f7365169eb4725d099e
    description: Hansard, House of Commons of Canada; non-commercial use only
  - dest: assets/downloads/hansard.36.2.house.debates.004.f
    url: https://raw.githubusercontent.com/karlnapf/ds3_kernel_testing/f82527dfa9a42f40bfe4c1bfaba954ea87e0c119/transcripts/hansard.36.2.house.debates.004.f
    checksum: 193b61e02624629faa6c2b270e66a05b
    sha256: ad0476c5401b82d99aa8c2310107abb54957b2e2068f6a912819c15592d664e4
    description: Hansard, House of Commons of Canada; non-commercial use only
  - dest: assets/downloads/hansard.36.2.house.debates.005.e
    url: https://raw.githubusercontent.com/karlnapf/ds3_kernel_testing/f82527dfa9a42f40bfe4c1bfaba954ea87e0c119/transcripts/hansard.36.2.house.debates.005.e
    checksum: 89eb0434a23072384b2cd2697671e796
    sha256: 34bdb0e6c734cd061d87e7426490a472d7576c718dd677a971b0d7a622be0630
    description: Hansard, House of Commons of Canada; non-commercial use only
  - dest: assets/downloads/hansard.36.2.house.debates.005.f
    url: https://raw.githubusercontent.com/karlnapf/ds3_kernel_testing/f82527dfa9a42f40bfe4c1bfaba954ea87e0c119/transcripts/hansard.36.2.house.debates.005.f
    checksum: d1afda926434ab721787f89a42c2d734
    sha256: eb16f0a8d7266faeb9927bf1cb4b6310a9d6ef5ec298aa65e83af43334e3fd72
    description: Hansard, House of Commons of Canada; non-commercial use only
  - dest: assets/downloads/hansard.36.2.house.debates.006.e
    url: https://raw.githubusercontent.com/karlnapf/ds3_kernel_testing/f82527dfa9a42f40bfe4c1bfaba954ea87e0c119/transcripts/hansard.36.2.house.debates.006.e
    checksum: a3f99f6956fbb5d74bec7a1b3ccba28b
    sha256: 3c2e486d49ea3ed00a9a2318afb2f5605213bd5bad89d1ea7d1af444ce5efec0
    description: Hansard, House of Commons of Canada; non-commercial use only
  - dest: assets/downloads/hansard.36.2.house.debates.006.f
    url: https://raw.githubusercontent.com/karlnapf/ds3_kernel_testing/f82527dfa9a42f40bfe4c1bfaba954ea87e0c119/transcripts/hansard.36.2.house.debates.006.f
    checksum: 6cb93500046efbbd343c72eb9cae3149
    sha256: 102016de3fa63215f8e8b1a18a7612505391bcc55fb4bb986d0406d8810a98ab
    description: Hansard, House of Commons of Canada; non-commercial use only
  - dest: assets/downloads/hansard.36.2.house.debates.007.e
    url: https://raw.githubusercontent.com/karlnapf/ds3_kernel_testing/f82527dfa9a42f40bfe4c1bfaba954ea87e0c119/transcripts/hansard.36.2.house.debates.007.e
    checksum: b1f18cdc932b25287ce5aa7fb32f3cbb
    sha256: d8d3a6cb255eec1860170cbeb5d27ead7123e7599277e66faa752b73d165da9d
    description: Hansard, House of Commons of Canada; non-commercial use only
  - dest: assets/downloads/hansard.36.2.house.debates.007.f
    url: https://raw.githubusercontent.com/karlnapf/ds3_kernel_testing/f82527dfa9a42f40bfe4c1bfaba954ea87e0c119/transcripts/hansard.36.2.house.debates.007.f
    checksum: 64cbfeac00c60daeba7e42f388f59d88
    sha256: eef34ec16eabf82ce32fadefe782c7464417f8e5fa2a97ecf8e93349231b3811
    description: Hansard, House of Commons of Canada; non-commercial use only
  - dest: assets/downloads/hansard.36.2.house.debates.008.e
    url: https://raw.githubusercontent.com/karlnapf/ds3_kernel_testing/f82527dfa9a42f40bfe4c1bfaba954ea87e0c119/transcripts/hansard.36.2.house.debates.008.e
    checksum: 3b57ca4408a3b8aa9926b6c43fecce73
    sha256: dcfcf11f106f6db2fb2817c2e990684ab60f9e3035be12da80cd88f39a94c35a
    description: Hansard, House of Commons of Canada; non-commercial use only
  - dest: assets/downloads/hansard.36.2.house.debates.008.f
    url: https://raw.githubusercontent.com/karlnapf/ds3_kernel_testing/f82527dfa9a42f40bfe4c1bfaba954ea87e0c119/transcripts/hansard.36.2.house.debates.008.f
    checksum: b7871fc5c9822a032a1034ac2845ed5b
    sha256: 98562df681a1613ab7e63b9dbc7bbe801dbacccec086e661b37fdbc0e9e24510
    description: Hansard, House of Commons of Canada; non-commercial use only
  - dest: assets/downloads/hansard.36.2.house.debates.009.e
    url: https://raw.githubusercontent.com/karlnapf/ds3_kernel_testing/f82527dfa9a42f40bfe4c1bfaba954ea87e0c119/transcripts/hansard.36.2.house.debates.009.e
    checksum: e48d8ac5849e1fef280563572e0c76bd
    sha256: 85aa0fb80c132d454140b09783c805cb3ea99031bb4df7c8f618ee3b49e1f4c5
    description: Hansard, House of Commons of Canada; non-commercial use only
  - dest: assets/downloads/hansard.36.2.house.debates.009.f
    url: https://raw.githubusercontent.com/karlnapf/ds3_kernel_testing/f82527dfa9a42f40bfe4c1bfaba954ea87e0c119/transcripts/hansard.36.2.house.debates.009.f
    checksum: 4c788cc35da1e6ab90f557365cdde562
    sha256: ad77ad6822e8cf232fc309e7ec2bf897e3851582144694c719720f1306a96130
    description: Hansard, House of Commons of Canada; non-commercial use only
  - dest: assets/downloads/hansard.36.2.house.debates.010.e
    url: https://raw.githubusercontent.com/karlnapf/ds3_kernel_testing/f82527dfa9a42f40bfe4c1bfaba954ea87e0c119/transcripts/hansard.36.2.house.debates.010.e
    checksum: 9485b76c1ab203668af7ac18884b8a8a
    sha256: 3ebef88a5d6a09b2155e14ce453b55af810d5f0702b38974b1b9ba3e119e2e60
    description: Hansard, House of Commons of Canada; non-commercial use only
  - dest: assets/downloads/hansard.36.2.house.debates.010.f
    url: https://raw.githubusercontent.com/karlnapf/ds3_kernel_testing/f82527dfa9a42f40bfe4c1bfaba954ea87e0c119/transcripts/hansard.36.2.house.debates.010.f
    checksum: b9abb3b80e3e5d63f65ab12ead30d863
    sha256: 09521c6618df341ae3b503825a0921187f52509d88d9096f8ca31a8a6d099975
    description: Hansard, House of Commons of Canada; non-commercial use only
  - dest: assets/downloads/dev.e.gz
    url: https://raw.githubusercontent.com/uva-slpl/nlp2/2d80c84152369453bcf67d8bab0e54520b2eb427/resources/project_neuralibm/data/validation/dev.e.gz
    checksum: a54485f93a2f2fe0fad31b80e5abbf92
    sha256: 169a58ca7fda4ce42223645b1e8982925e495e0b3643824b720ee214ed73645c
    description: Gold alignments, Och and Ney; no licence stated
  - dest: assets/downloads/dev.f.gz
    url: https://raw.githubusercontent.com/uva-slpl/nlp2/2d80c84152369453bcf67d8bab0e54520b2eb427/resources/project_neuralibm/data/validation/dev.f.gz
    checksum: c8eff0c6c78ee974108330e2c7e02e50
    sha256: 707e24bbc8b0ed6d8ee6b2891c032adf78dba9f5ae79324b84fa72725eb7ad37
    description: Gold alignments, Och and Ney; no licence stated
  - dest: assets/downloads/dev.wa.nonullalign
    url: https://raw.githubusercontent.com/uva-slpl/nlp2/2d80c84152369453bcf67d8bab0e54520b2eb427/resources/project_neuralibm/data/validation/dev.wa.nonullalign
    checksum: 5467b4b74c81e3772cda5b0a99979d34
    sha256: 1c04fe099aa83c1ef0fd1044547e34684618f2362e20da8dca3d94cb3b096f74
    description: Gold alignments, Och and Ney; no licence stated
  - dest: assets/downloads/morfitt-dev.tsv
    url: https://raw.githubusercontent.com/qanastek/MORFITT/049ee5d430db06a2e0edbcde2d6beac38e817f0f/dev.tsv
    checksum: a8f37745f07983ae19e3188b7a1104f0
    sha256: 7763615d50e1d68b6a5b95d261ef72a915003a6ae83830f35e561ac11a8cd8a7
    description: MORFITT abstracts; CC BY-SA 4.0
  - dest: assets/downloads/fr_pud-ud-test.conllu
    url: https://raw.githubusercontent.com/UniversalDependencies/UD_French-PUD/c245786cfb3020d43bcfc96215ae531a1b07bcbc/fr_pud-ud-test.conllu
    checksum: b2ac7df050e6c56e803a719254dced71
    sha256: 793540702db111d2bfe04f846edddb23e7a2a432294fe17cb612dd795fb0301f
    description: Parallel UD treebank; CC BY-SA 3.0
