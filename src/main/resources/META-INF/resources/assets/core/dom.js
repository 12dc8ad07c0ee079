// Builds elements. Strings only ever become text nodes or attribute values, never markup.

/** An element. Attributes named on… are listeners; absent and false values and children are left out. */
export function h(tag, attributes, ...children) {
  return build(document.createElement(tag), attributes, children);
}

/** An element of a drawing, by the rules of h. */
export function svg(tag, attributes, ...children) {
  return build(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

function build(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes ?? {})) {
    if (name.startsWith('on')) {
      element.addEventListener(name.slice(2), value);
    } else if (value !== false && value != null) {
      element.setAttribute(name, value === true ? '' : value);
    }
  }
  return fill(element, ...children);
}

/** Replaces an element's children, by the rules of h. */
export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((c) => c !== false && c != null));
  return element;
}

export function button(label, onclick, attributes = {}) {
  return h('button', { type: 'button', onclick, ...attributes }, label);
}

/** A drop-down list, from an object of values and their labels. */
export function select(choices, attributes) {
  return h('select', attributes, options(choices));
}

export function options(choices) {
  return Object.entries(choices).map(([value, label]) => h('option', { value }, label));
}

/** A large number under its label. */
export function figure(label, value, note) {
  return h('div', { class: 'figure' }, h('dt', {}, label), h('dd', {}, h('b', {}, value), note));
}

export function setTitle(title) {
  document.title = `${title} · clcs`;
}

/** Calls back whenever the element's size changes, until the signal fires. */
export function onResize(element, signal, callback) {
  const observer = new ResizeObserver(() => callback());
  observer.observe(element);
  signal.addEventListener('abort', () => observer.disconnect());
}

/** Asks a question in a modal dialog, and resolves to whether the user agreed. */
export function confirm(question, consequence, yes, no) {
  const dialog = h(
    'dialog',
    { 'aria-label': question },
    h('h2', {}, question),
    h('p', {}, consequence),
    h(
      'div',
      { class: 'buttons' },
      button(no, () => dialog.close(), { autofocus: true }),
      button(yes, () => dialog.close('yes'), { class: 'danger' }),
    ),
  );
  return showDialog(dialog);
}

/** Shows a modal dialog, and resolves to whether it was closed with the value "yes". */
export function showDialog(dialog) {
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener('close', () => {
      dialog.remove();
      resolve(dialog.returnValue === 'yes');
    });
  });
}
