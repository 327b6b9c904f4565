// An answer box is an element with data-code. It holds one text field or some radio buttons, and an output.

/** Phone keyboards can type past maxlength, and the server would then refuse every answer sent with this one. */
export function valueOf(box) {
  const field = box.querySelector("input:checked, input:not([type=radio]), textarea");
  if (field?.maxLength > 0 && field.value.length > field.maxLength) field.value = field.value.slice(0, field.maxLength);
  return field?.value ?? "";
}

export function setValue(box, text) {
  for (const field of box.querySelectorAll("input, textarea")) {
    if (field.type === "radio") field.checked = field.value === text;
    else if (field.value !== text) field.value = text;
  }
}

/** Finds the boxes, by code, and calls back whenever one is edited. */
export function watchBoxes(root, edited) {
  const boxes = new Map([...root.querySelectorAll("[data-code]")].map((box) => [box.dataset.code, box]));
  for (const [code, box] of boxes) {
    box.addEventListener("input", () => edited(code, box));
    box.querySelector("[data-clear]")?.addEventListener("click", () => {
      setValue(box, "");
      edited(code, box);
    });
  }
  return boxes;
}
