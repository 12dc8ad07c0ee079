// Shows the page that the address names. A page is a function of an AbortSignal, which fires when
// the user leaves it, and returns its element.
import { request, session } from './core/api.js';
import { h } from './core/dom.js';
import { accountMenu, signInPage } from './core/sign-in.js';
import { newJobPage } from './form/new-job.js';
import { jobListPage } from './jobs/job-list.js';
import { jobPage } from './jobs/job-page.js';

const main = document.querySelector('main');
const nav = document.querySelector('nav');
const account = document.querySelector('#account');
const RETRY_MS = 2000;

let visit = new AbortController();
let admitted = new AbortController();

function show(page) {
  visit.abort();
  visit = new AbortController();
  main.replaceChildren(page(visit.signal));
  scrollTo(0, 0);
  (main.querySelector('[autofocus]') ?? main).focus({ preventScroll: true });
}

function route() {
  const [path, search] = (location.hash || '#/').split('?');
  const query = new URLSearchParams(search);
  for (const link of nav.children) {
    link.ariaCurrent = link.hash === path ? 'page' : null;
  }
  const jobId = path.match(/^#\/jobs\/([\w-]+)$/)?.[1];
  if (jobId) {
    show((signal) => jobPage(jobId, query.has('best'), signal));
  } else if (path === '#/new') {
    show(() => newJobPage(query.has('example')));
  } else {
    show((signal) => jobListPage(query, signal));
  }
}

async function start() {
  let caller;
  try {
    caller = await request('GET', 'dashboard/caller');
  } catch (error) {
    if (error.status !== 401) {
      show(() => h('p', { class: 'notice bad', role: 'alert' }, error.message));
      setTimeout(start, RETRY_MS);
    }
    return;
  }
  admitted = new AbortController();
  nav.hidden = false;
  account.replaceChildren(...accountMenu(caller));
  addEventListener('hashchange', route, { signal: admitted.signal });
  route();
}

session.addEventListener('refused', ({ detail: hadToken }) => {
  admitted.abort();
  nav.hidden = true;
  account.replaceChildren();
  // Several requests can be refused at once; the first one's page stands.
  if (hadToken || !main.querySelector('.sign-in')) {
    show(() => signInPage(hadToken, start));
  }
});
start();
