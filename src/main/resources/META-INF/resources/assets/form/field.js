// A control with its label and the place for its errors.
import { h } from '../core/dom.js';

let fields = 0;

export class Field {
  /** A control that has no visible label needs an aria-label. */
  constructor(control, label, hint) {
    this.control = control;
    control.id ||= `field-${++fields}`;
    this.error = h('p', { class: 'error', id: `${control.id}-error`, role: 'alert' });
    control.setAttribute('aria-describedby', this.error.id);
    control.addEventListener('input', () => this.report(''));
    this.element = h(
      'div',
      { class: 'field' },
      label && h('label', { for: control.id }, label),
      control,
      hint && h('p', { class: 'muted' }, hint),
      this.error,
    );
  }

  get value() {
    return this.control.value;
  }

  /** Shows one of the server's field violations. Beside its field, it need not name it. */
  refuse({ field, description }) {
    const named = description.startsWith(`${field} `);
    const complaint = named ? `This${description.slice(field.length)}` : description;
    this.report(complaint.replace(/^This cannot be used\. /, ''));
  }

  /** Shows an error, or with an empty message none. */
  report(message) {
    this.error.textContent = message;
    this.control.ariaInvalid = message ? 'true' : null;
  }
}
