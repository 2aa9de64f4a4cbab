"use strict";

const $ = (id) => document.getElementById(id);
const number = new Intl.NumberFormat("en").format;
const glossary = JSON.parse($("data").textContent);
$("data").remove();

/** Children are nodes or strings, and a string is never parsed: users' text stays text. */
function element(tag, attributes, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

// Text

const SPELLINGS = { "œ": "oe", "æ": "ae", "’": "'", "-": " ", "‐": " " };

function fold(text) {
  const bare = text.normalize("NFKD").toLowerCase().replace(/\p{M}/gu, "");
  return bare.replace(/[œæ’‐-]/g, (letter) => SPELLINGS[letter]);
}

/** The rules of `clean` and `protect` in cells.py. */
function clean(text) {
  const unwritable = /[\0-\x08\x0e-\x1b\x1f\x7f-\x84\x86-\x9f\p{Cs}\ufeff\ufffe\uffff]/gu;
  return text.replace(unwritable, "").replace(/[ \t-\r\x1c-\x1e\x85\u2028\u2029]+/g, " ").trim();
}

function protect(text) {
  return /^'*(#|\s*[=+\-@"])/.test(text) ? `'${text}` : text;
}

/** The text as nodes, with the forms marked in any case and with their plural endings. */
function highlight(text, forms) {
  const words = [...text.matchAll(/[\p{L}\p{M}\p{N}]+/gu)];
  const folded = words.map(([word]) => fold(word));
  const patterns = forms.map((form) => fold(form).match(/[\p{L}\p{N}]+/gu)).filter(Boolean);
  patterns.sort((a, b) => b.length - a.length);
  const nodes = [];
  let done = 0;
  for (let at = 0; at < words.length; at++) {
    const found = patterns.find((form) => form.every((w, i) => sameWord(w, folded[at + i] ?? "")));
    if (!found) continue;
    const start = words[at].index;
    at += found.length - 1;
    const end = words[at].index + words[at][0].length;
    nodes.push(text.slice(done, start), element("mark", {}, text.slice(start, end)));
    done = end;
  }
  return text ? [...nodes, text.slice(done)] : [];
}

function sameWord(word, other) {
  if (word.length < 3) return word === other;
  const stem = word.length < 4 ? word : word.slice(0, -1);
  return other.startsWith(stem) && other.length <= word.length + 2;
}

// Entries and decisions

function readSuggestion([text, score, method, frequency, example, path]) {
  return { text, score, method, frequency, example, path };
}

function readEntry([term, pattern, frequency, termhood, variants, example, found, status], index) {
  const suggestions = found.map(readSuggestion);
  const given = { status, translation: suggestions[0]?.text ?? "" };
  const entry = { term, pattern, frequency, termhood, variants, example, suggestions, given };
  return assign(Object.assign(entry, { rank: index + 1 }), given);
}

function assign(entry, { status, translation }) {
  entry.status = status;
  entry.translation = translation;
  entry.chosen = entry.suggestions.find(({ text }) => text === translation);
  // A reviewer's own translation has no score, and no lower limit should hide it.
  entry.score = entry.chosen?.score ?? (translation ? 1 : 0);
  entry.searchText = null;
  return entry;
}

function searchText(entry) {
  if (entry.searchText === null) {
    const variants = entry.variants.map(([text]) => text);
    const candidates = entry.suggestions.map(({ text }) => text);
    entry.searchText = fold([entry.term, entry.translation, ...variants, ...candidates].join("\n"));
  }
  return entry.searchText;
}

const entries = glossary.entries.map(readEntry);
const undoable = [];
let unexported = false;

// Storage. One item a decision keeps saving cheap, and two tabs cannot erase each other's work.

const PREFIX = `reladj:${glossary.id}:`;

function withStorage(action) {
  try {
    action(localStorage);
  } catch {
    $("notice").hidden = false;
  }
}

function save({ rank, status, translation, given }) {
  withStorage((storage) => {
    const unchanged = status === given.status && translation === given.translation;
    if (unchanged) storage.removeItem(PREFIX + rank);
    else storage.setItem(PREFIX + rank, `${status}\t${translation}`);
  });
}

function restore(key, value) {
  const entry = key?.startsWith(PREFIX) && entries[key.slice(PREFIX.length) - 1];
  if (!entry) return;
  const [, status, translation] = /^(proposed|accepted|edited|rejected)\t(.*)$/.exec(value) ?? [];
  assign(entry, status ? { status, translation: clean(translation) } : entry.given);
}

function restoreAll(storage) {
  for (const key of Object.keys(storage)) {
    if (key.startsWith(PREFIX)) restore(key, storage.getItem(key));
  }
  storage.setItem(PREFIX, "");  // a full or read-only store shows only on writing
  storage.removeItem(PREFIX);
}

// The list

const grid = $("grid");
const view = { order: entries, shown: [], selected: null, column: "rank", sign: 1, status: "all" };
const SPARE_ROWS = 6;
const rowHeight = () => $("columns").getBoundingClientRect().height;
const pageRows = () => Math.max(1, Math.floor(grid.clientHeight / rowHeight()) - 1);
const position = () => view.shown.indexOf(view.selected);

function applyFilters() {
  const words = fold($("search").value).split(/\s+/).filter(Boolean);
  const minimum = Number($("minimum").value);
  view.shown = view.order.filter(
    (entry) =>
      (view.status === "all" || entry.status === view.status) &&
      entry.score >= minimum &&
      words.every((word) => searchText(entry).includes(word)),
  );
  $("extent").style.height = `${view.shown.length * rowHeight()}px`;
  drawSummary();
}

function filtersChanged() {
  applyFilters();
  select(view.shown[0]);
  say(`${number(view.shown.length)} of ${number(entries.length)} terms shown`);
}

function sortBy(column) {
  const firstSign = column === "score" || column === "frequency" ? -1 : 1;
  view.sign = column === view.column ? -view.sign : firstSign;
  view.column = column;
  const lang = { term: glossary.source, translation: glossary.target, status: "en" }[column];
  const compare = lang ? new Intl.Collator(lang).compare : (a, b) => a - b;
  view.order = [...entries].sort((a, b) => view.sign * compare(a[column], b[column]));
  filtersChanged();
}

function select(entry) {
  view.selected = entry ?? null;
  const height = rowHeight();
  const top = Math.max(0, position()) * height;
  grid.scrollTop = Math.min(top, Math.max(grid.scrollTop, top + 2 * height - grid.clientHeight));
  closeEditor();
  drawRows();
  drawDetail();
}

function move(rows) {
  select(view.shown[Math.max(0, Math.min(view.shown.length - 1, position() + rows))]);
}

/** Only the rows in sight exist, so that the glossary's size does not matter. */
function drawRows() {
  const height = rowHeight();
  const first = Math.max(0, Math.floor(grid.scrollTop / height) - SPARE_ROWS);
  const inSight = view.shown.slice(first, first + pageRows() + 2 * SPARE_ROWS);
  $("extent").style.paddingTop = `${first * height}px`;
  $("rows").replaceChildren(...inSight.map((entry, offset) => row(entry, first + offset)));
  if (inSight.includes(view.selected)) {
    grid.setAttribute("aria-activedescendant", `entry-${view.selected.rank}`);
  } else {
    grid.removeAttribute("aria-activedescendant");
  }
}

function row(entry, index) {
  const cell = (name, content, lang = "en") =>
    element("div", { role: "gridcell", class: name, lang }, content);
  const attributes = {
    id: `entry-${entry.rank}`,
    class: "row",
    role: "row",
    "aria-rowindex": index + 2,
    "aria-selected": entry === view.selected,
    "data-status": entry.status,
  };
  return element(
    "div",
    attributes,
    cell("rank", entry.rank),
    cell("term", entry.term, glossary.source),
    cell("translation", entry.translation, glossary.target),
    cell("score", entry.chosen?.score.toFixed(2) ?? ""),
    cell("frequency", number(entry.frequency)),
    cell("status", badge(entry.status)),
  );
}

const badge = (status) => element("span", { class: `badge ${status}` }, status);

function drawSummary() {
  const counts = { all: entries.length, proposed: 0, accepted: 0, edited: 0, rejected: 0 };
  for (const entry of entries) counts[entry.status]++;
  for (const button of $("statuses").children) {
    button.lastElementChild.textContent = number(counts[button.dataset.status]);
    button.setAttribute("aria-pressed", button.dataset.status === view.status);
  }
  for (const header of $("columns").children) {
    if (header.dataset.column !== view.column) header.removeAttribute("aria-sort");
    else header.setAttribute("aria-sort", view.sign > 0 ? "ascending" : "descending");
  }
  const reviewed = counts.all - counts.proposed;
  $("progress").textContent = `${number(reviewed)} of ${number(counts.all)} reviewed`;
  $("bar").value = reviewed / (counts.all || 1);
  $("minimum-value").textContent = Number($("minimum").value).toFixed(2);
  $("empty").hidden = view.shown.length > 0;
  $("empty").textContent = counts.all ? "No term matches." : "This glossary has no terms.";
  $("undo").disabled = !undoable.length;
  grid.setAttribute("aria-rowcount", view.shown.length + 1);
}

function say(message) {
  $("message").textContent = message;
}

// The detail pane

const inSource = (text, name = "") => element("span", { lang: glossary.source, class: name }, text);
const inTarget = (text) => element("span", { lang: glossary.target }, text);
const aside = (...facts) => element("span", { class: "aside" }, facts.join(" · "));

function drawDetail() {
  const entry = view.selected;
  $("detail").hidden = !entry;
  if (!entry) return;
  const { term, variants, chosen } = entry;
  const forms = [term, ...variants.map(([text]) => text)];
  $("term").textContent = term;
  $("status").replaceChildren(badge(entry.status));
  $("translation").textContent = entry.translation;
  $("clear").disabled = entry.status === "proposed";
  $("candidates").replaceChildren(...entry.suggestions.map(candidateItem));
  $("path").replaceChildren(...(chosen?.path ?? []).map(stepItem));
  $("source-example").replaceChildren(...highlight(entry.example, forms));
  $("target-example").replaceChildren(...highlight(chosen?.example ?? "", [entry.translation]));
  $("variants").replaceChildren(...variants.map(variantItem));
  $("facts").textContent =
    `Pattern ${entry.pattern} · frequency ${number(entry.frequency)} · termhood ${entry.termhood}`;
  $("evidence").scrollTop = 0;
}

function candidateItem(suggestion, index) {
  const { text, score, method, frequency, example } = suggestion;
  const button = element(
    "button",
    { "aria-pressed": suggestion === view.selected.chosen, title: example },
    index < 9 ? element("kbd", {}, index + 1) : "",
    inTarget(text),
    aside(method, frequency ? `${number(frequency)}×` : "not in corpus", score.toFixed(2)),
  );
  button.addEventListener("click", () => pick(index));
  return element("li", {}, button);
}

function stepItem([word, noun, translation]) {
  const through = noun ? [inSource(noun, "noun"), " → "] : [];
  return element("li", {}, inSource(word), " → ", ...through, inTarget(translation));
}

function variantItem([text, frequency, kind]) {
  return element("li", {}, inSource(text), aside(kind, `${number(frequency)}×`));
}

// Reviewing

function record(entry, decision) {
  save(assign(entry, decision));
  unexported = true;
  applyFilters();
  grid.focus({ preventScroll: true });
}

function decide(status, translation) {
  const entry = view.selected;
  const at = position();
  const next = view.shown[at + 1];
  const previous = view.shown[at - 1];
  undoable.push([entry, { status: entry.status, translation: entry.translation }]);
  record(entry, { status, translation });
  const choices = status === "proposed" ? [entry, next, previous] : [next, entry, previous];
  select(choices.find((choice) => view.shown.includes(choice)));
  say(`${entry.term}${translation && ` → ${translation}`}: ${status}`);
}

function approve(translation) {
  const { given } = view.selected;
  const asProposed = translation === given.translation && given.status !== "edited";
  decide(asProposed ? "accepted" : "edited", translation);
}

function accept() {
  if (view.selected?.translation) approve(view.selected.translation);
  else openEditor();
}

function pick(index) {
  const suggestion = view.selected?.suggestions[index];
  if (suggestion) approve(suggestion.text);
}

function reject() {
  if (view.selected) decide("rejected", view.selected.translation);
}

function clear() {
  const entry = view.selected;
  if (entry && entry.status !== "proposed") decide("proposed", entry.given.translation);
}

function undo() {
  if (!undoable.length) return;
  const [entry, before] = undoable.pop();
  record(entry, before);
  if (!view.shown.includes(entry)) {
    view.status = "all";
    $("search").value = "";
    $("minimum").value = 0;
    applyFilters();
  }
  select(entry);
  say(`Undone: ${entry.term} is ${entry.status} again`);
}

function openEditor() {
  if (!view.selected) return;
  $("editor").hidden = false;
  $("actions").hidden = $("translation").hidden = true;
  $("edited").value = view.selected.translation;
  $("edited").focus();
  $("edited").select();
}

function closeEditor() {
  if ($("editor").contains(document.activeElement)) grid.focus({ preventScroll: true });
  $("editor").hidden = true;
  $("actions").hidden = $("translation").hidden = false;
}

function exportDecisions() {
  const decided = entries.filter(({ status }) => status !== "proposed");
  const terms = new Set(decided.map(({ term }) => term));
  const rows = [
    ...decided.map(({ term, status, translation }) => [term, status, translation]),
    ...glossary.rejected.filter(([term]) => !terms.has(term)),
  ];
  const table = [["term", "status", "translation"], ...rows];
  const lines = table.map((cells) => `${cells.map(protect).join("\t")}\n`);
  const file = new Blob([lines.join("")], { type: "text/tab-separated-values" });
  const href = URL.createObjectURL(file);
  const download = `decisions-${glossary.source}-${glossary.target}.tsv`;
  element("a", { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  unexported = false;
  say(`Exported ${number(rows.length)}. Give ${download} to reladj glossary --corrections`);
}

// Events

const MOVES = {
  arrowdown: () => move(1),
  arrowup: () => move(-1),
  pagedown: () => move(pageRows()),
  pageup: () => move(-pageRows()),
  home: () => move(-Infinity),
  end: () => move(Infinity),
};
const COMMANDS = {
  j: MOVES.arrowdown,
  k: MOVES.arrowup,
  a: accept,
  r: reject,
  e: openEditor,
  c: clear,
  u: undo,
  "/": () => $("search").focus(),
};

function commandFor(event) {
  const key = event.key.toLowerCase();
  const { target } = event;
  if (event.altKey || event.isComposing) return null;
  if (!$("editor").hidden && key === "escape") return closeEditor;
  if (target === $("search")) {
    return ["enter", "arrowdown", "escape"].includes(key) ? () => grid.focus() : null;
  }
  if (!$("editor").hidden) return null;
  if (event.ctrlKey || event.metaKey) return key === "z" && !event.shiftKey ? undo : null;
  if (key in MOVES) return target === $("minimum") || target === $("evidence") ? null : MOVES[key];
  // A held key would decide on terms that nobody has read.
  if (event.repeat && key !== "j" && key !== "k") return null;
  // By position too, as a French keyboard gives digits only with Shift.
  const digit = /^[1-9]$/.test(key) ? key : /^Digit([1-9])$/.exec(event.code)?.[1];
  return COMMANDS[key] ?? (digit && (() => pick(digit - 1)));
}

document.addEventListener("keydown", (event) => {
  const command = commandFor(event);
  if (!command) return;
  event.preventDefault();
  command();
});

const BUTTONS = {
  accept, reject, clear, undo, edit: openEditor, cancel: closeEditor, export: exportDecisions,
};
for (const [id, action] of Object.entries(BUTTONS)) $(id).addEventListener("click", action);
for (const header of $("columns").children) {
  header.addEventListener("click", () => sortBy(header.dataset.column));
}
for (const button of $("statuses").children) {
  button.addEventListener("click", () => {
    view.status = button.dataset.status;
    filtersChanged();
  });
}
$("search").addEventListener("input", filtersChanged);
$("minimum").addEventListener("input", filtersChanged);
$("rows").addEventListener("click", (event) => {
  const index = event.target.closest(".row")?.getAttribute("aria-rowindex");
  if (index) select(view.shown[index - 2]);
});
$("editor").addEventListener("submit", (event) => {
  event.preventDefault();
  const translation = clean($("edited").value);
  if (translation) approve(translation);
});
grid.addEventListener("scroll", drawRows);
new ResizeObserver(drawRows).observe(grid);
addEventListener("storage", ({ key, newValue }) => {
  if (!key?.startsWith(PREFIX)) return;
  restore(key, newValue);
  applyFilters();
  if (position() < 0) return select(view.shown[0]);
  drawRows();
  drawDetail();
});
addEventListener("beforeunload", (event) => {
  if (unexported && !$("notice").hidden) event.preventDefault();
});

withStorage(restoreAll);
applyFilters();
select(entries.find(({ status }) => status === "proposed") ?? entries[0]);
grid.focus({ preventScroll: true });

/** Fold the text to search in idle moments, so that the first search need not. */
(function prepareSearch(start) {
  entries.slice(start, start + 500).forEach(searchText);
  if (start + 500 < entries.length) setTimeout(prepareSearch, 0, start + 500);
})(0);
