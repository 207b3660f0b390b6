// @ts-check
"use strict";

/**
 * @typedef {{version: string, messages: string, html?: string, title?: string, language?: string,
 *   fields?: Record<string, string>, uses?: Record<string, string[]>}} Answer
 */

const sheet = /** @type {HTMLElement} */ (document.querySelector("main"));
const messages = /** @type {HTMLElement} */ (document.getElementById("messages"));
/** The givens that have been typed over. @type {Map<string, string>} */
const typed = new Map();
/** @type {Answer} */
let shown = { version: "", messages: "" };
let chosen = "";

/** @returns {HTMLElement[]} */
function rows() {
  return [...sheet.querySelectorAll("[data-row]")].filter((row) => row instanceof HTMLElement);
}

function markDependencies() {
  const uses = new Map(Object.entries(shown.uses ?? {}));
  const used = new Set(uses.get(chosen));
  for (const name of used) uses.get(name)?.forEach((further) => used.add(further));
  for (const row of rows()) {
    const name = row.dataset.row ?? "";
    row.classList.toggle("chosen", name === chosen);
    row.classList.toggle("used", name !== chosen && used.has(name));
  }
}

/** @param {Answer} answer */
function show(answer) {
  const isNew = answer.html !== shown.html;
  shown = answer;
  messages.textContent = answer.messages;
  if (!isNew) return;
  const active = document.activeElement instanceof HTMLInputElement ? document.activeElement : null;
  const caret = active?.selectionStart ?? 0;
  sheet.innerHTML = answer.html ?? "";
  document.title = answer.title ?? "geosheet";
  document.documentElement.lang = answer.language ?? "en";
  for (const row of rows().filter((row) => row.classList.contains("given"))) {
    const name = row.dataset.row ?? "";
    const text = answer.fields?.[name];
    if (text === undefined) continue;
    const field = document.createElement("input");
    field.name = field.ariaLabel = name;
    field.value = active?.name === name && active.dataset.edited ? active.value : (typed.get(name) ?? text);
    field.classList.toggle("changed", typed.has(name));
    row.querySelector(".result")?.replaceChildren(field);
    if (active?.name === name) {
      field.focus();
      field.setSelectionRange(caret, caret);
    }
  }
  markDependencies();
}

async function poll() {
  try {
    const body = JSON.stringify({ version: shown.version, givens: Object.fromEntries(typed) });
    const answer = await (await fetch("/sheet", { method: "POST", body })).json();
    if (answer) show(answer);
  } catch {
    show({ ...shown, version: "", messages: "geosheet serve has stopped." });
  }
  setTimeout(poll, 250);
}

sheet.addEventListener("input", ({ target }) => {
  if (target instanceof HTMLInputElement) target.dataset.edited = "yes";
});

// An emptied field goes back to the file's own value.
sheet.addEventListener("change", ({ target }) => {
  if (!(target instanceof HTMLInputElement)) return;
  delete target.dataset.edited;
  if (target.value.trim()) typed.set(target.name, target.value);
  else typed.delete(target.name);
  shown = { ...shown, version: "", html: "" };
});

sheet.addEventListener("click", ({ target }) => {
  if (!(target instanceof Element) || target instanceof HTMLInputElement) return;
  const name = target.closest("[data-row]")?.getAttribute("data-row") ?? "";
  chosen = name === chosen ? "" : name;
  markDependencies();
});

poll();
