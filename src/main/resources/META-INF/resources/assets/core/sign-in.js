// Signing in and out, on servers that ask for a token.
import { forgetToken, keepToken } from './api.js';
import { button, h, setTitle } from './dom.js';

export function signInPage(refused, tryToken) {
  setTitle('Sign in');
  const token = h('input', {
    id: 'token',
    type: 'password',
    required: true,
    autofocus: true,
    autocomplete: 'current-password',
    // Only these characters can be sent in a header.
    pattern: '\\s*[!-~]+\\s*',
    'aria-invalid': refused && 'true',
    'aria-describedby': 'token-error',
  });
  const remember = h('input', { type: 'checkbox' });
  const onsubmit = (event) => {
    event.preventDefault();
    keepToken(token.value.trim(), remember.checked);
    tryToken();
  };
  return h(
    'form',
    { class: 'card sign-in', onsubmit },
    h('h1', {}, 'Sign in'),
    h(
      'p',
      { class: 'muted' },
      'This server needs an access token. Whoever runs it can make you one with ',
      h('code', {}, 'clcs token create'),
      '.',
    ),
    h(
      'div',
      { class: 'field' },
      h('label', { for: 'token' }, 'Access token'),
      token,
      h(
        'p',
        { id: 'token-error', class: 'error', role: 'alert' },
        refused && 'That token is wrong, or it has been revoked.',
      ),
    ),
    h('label', { class: 'check' }, remember, 'Stay signed in on this browser'),
    h('button', { class: 'primary' }, 'Sign in'),
  );
}

/** Who is signed in, and the way out. A server without tokens has neither. */
export function accountMenu({ owner, admin }) {
  const signOut = () => {
    forgetToken();
    // Reloading also drops whatever sequences the page holds.
    location.reload();
  };
  const name = h('span', { class: 'muted' }, owner, admin && ' (admin)');
  return owner ? [name, button('Sign out', signOut, { class: 'small' })] : [];
}
