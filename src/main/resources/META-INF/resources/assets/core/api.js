// Calls the server. The token travels in a header rather than a cookie, so the browser never sends
// it on another site's behalf, nor to another port of the same host.

const TOKEN = 'clcs.token';

/** Fires "refused" when the server wants a token; its detail is whether one had been sent. */
export const session = new EventTarget();

/** A refusal: the HTTP status, and the message and faulty fields of its google.rpc.Status. */
class ApiError extends Error {
  constructor(status, { message, details = [] }) {
    super(message || `The server answered with status ${status}.`);
    this.status = status;
    this.violations = details.flatMap((detail) => detail.fieldViolations ?? []);
  }
}

export function keepToken(token, beyondThisTab) {
  (beyondThisTab ? localStorage : sessionStorage).setItem(TOKEN, token);
}

export function forgetToken() {
  localStorage.removeItem(TOKEN);
  sessionStorage.removeItem(TOKEN);
}

/** The successful response to a request; anything else is thrown. */
export async function send(method, path, { body, signal } = {}) {
  const token = sessionStorage.getItem(TOKEN) ?? localStorage.getItem(TOKEN);
  const headers = {
    ...(token && { Authorization: `Bearer ${token}` }),
    ...(body && { 'Content-Type': 'application/json' }),
  };
  let response;
  try {
    response = await fetch(path, { method, headers, body: JSON.stringify(body), signal });
  } catch {
    throw new ApiError(0, { message: 'The server cannot be reached.' });
  }
  if (response.ok) {
    return response;
  }
  if (response.status === 401) {
    forgetToken();
    session.dispatchEvent(new CustomEvent('refused', { detail: token !== null }));
  }
  // The HTTP server and proxies refuse an oversize body themselves, without JSON.
  const message = response.status === 413 ? 'That is more than the server accepts at once.' : '';
  throw new ApiError(response.status, await response.json().catch(() => ({ message })));
}

export async function request(method, path, options) {
  return (await send(method, path, options)).json();
}
