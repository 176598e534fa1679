// Shows the form controls that a class has, adds controls for repeatable fields, and shows errors beside them.

import { element } from "../dom.js";

const CONTROL = "input, select, textarea";

export const controlsIn = (form) => [...form.querySelectorAll(`.add-group .field:not([hidden]) :is(${CONTROL})`)];
export const nameOf = (control) => control.closest(".field").querySelector("label").textContent;

export function showClass(form, cls, required) {
  for (const part of form.querySelectorAll("[data-classes]"))
    part.hidden = !part.dataset.classes.split(" ").includes(cls);
  for (const group of form.querySelectorAll(".add-group")) group.hidden = !group.querySelector(".field:not([hidden])");
  for (const control of form.querySelectorAll(".add-group [id][name]")) {
    control.required = required.includes(control.name);
    control.closest(".field").classList.toggle("add-required", control.required);
  }
}

/** Adds a button for another value to each repeatable field. It appears once the last control has a value. */
export function offerRepeats(form) {
  for (const field of form.querySelectorAll("[data-repeats]")) {
    const last = () => [...field.querySelectorAll(CONTROL)].at(-1);
    const button = element(
      "button",
      { type: "button", className: "secondary add-another", hidden: true },
      form.dataset.another,
    );
    button.addEventListener("click", () => {
      const copy = Object.assign(last().cloneNode(true), { value: "", required: false });
      copy.removeAttribute("id");
      copy.setAttribute("aria-label", `${nameOf(last())} ${field.querySelectorAll(CONTROL).length + 1}`);
      button.before(copy);
      showFault(copy, "");
      copy.focus();
      button.hidden = true;
    });
    field.addEventListener("input", () => (button.hidden = !last().value));
    last().after(button);
  }
}

let faults = 0;

export function showFault(control, message) {
  let note = control.nextElementSibling?.matches(".add-fault") ? control.nextElementSibling : null;
  if (message && !note) control.after((note = element("small", { className: "add-fault", id: `fault-${++faults}` })));
  if (message) note.textContent = message;
  else note?.remove();
  const hint = control.getAttribute("aria-describedby").split(" ").at(-1);
  control.setAttribute("aria-describedby", message ? `${note.id} ${hint}` : hint);
  control.setAttribute("aria-invalid", Boolean(message));
}

/** Offers [value, label] pairs as someone types in a control. */
export function offer(control, choices) {
  if (!control.list) {
    control.form.append(element("datalist", { id: `${control.id}-list` }));
    control.setAttribute("list", `${control.id}-list`);
  }
  control.list.replaceChildren(...choices.map(([value, label = ""]) => element("option", { value, label })));
}
