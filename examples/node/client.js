// Finds the LCS of two text files that contains each pattern, on a clcs server.
// The files are raw text: a FASTA header and line breaks would be compared like any other symbols.
// CLCS_SERVER names the server, and CLCS_TOKEN holds the token if it wants one.
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import grpc from '@grpc/grpc-js';
import { loadSync } from '@grpc/proto-loader';

const definition = loadSync('clcs/v1/lcs_service.proto', {
  includeDirs: [fileURLToPath(new URL('../../proto', import.meta.url))],
  enums: String,
  defaults: true,
});
const { LcsService } = grpc.loadPackageDefinition(definition).clcs.v1;
const client = new LcsService(process.env.CLCS_SERVER ?? '127.0.0.1:9000', grpc.credentials.createInsecure());
const auth = new grpc.Metadata();
if (process.env.CLCS_TOKEN) auth.set('authorization', `Bearer ${process.env.CLCS_TOKEN}`);

/** Repeats a call while the server or its database is away. */
async function retrying(call, attempts = 10) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await call();
    } catch (error) {
      if (error.code !== grpc.status.UNAVAILABLE || attempt === attempts) throw error;
      await sleep(500 * attempt);
    }
  }
}

const unary = (method, request) => retrying(() => promisify(client[method]).call(client, request, auth));

/** Shows progress, and returns the job in its final state. */
async function follow(jobId) {
  let job;
  for await ({ job } of client.streamProgress({ jobId }, auth)) {
    console.error(`${job.state} ${Math.floor(100 * (job.progress?.fraction ?? 0))}%`);
  }
  return job;
}

/** Joins the pages of a result. */
async function fetchResult(jobId) {
  const pages = [];
  let pageToken = '';
  do {
    const response = await unary('getResult', { jobId, pageToken });
    pages.push(response.result);
    pageToken = response.nextPageToken;
  } while (pageToken);
  return {
    ...pages[0],
    lcs: { text: pages.map((page) => page.lcs?.text ?? '').join('') },
    witness: pages.flatMap((page) => page.witness),
  };
}

async function main(xFile, yFile, ...patterns) {
  if (yFile === undefined) throw new Error('Usage: node client.js X_FILE Y_FILE [PATTERN ...]\nThe files are raw text, not FASTA.');
  const constraints = patterns.map((text) => ({ kind: 'CONSTRAINT_KIND_INCLUDE_SUBSTRING', pattern: { text } }));
  const [x, y] = [xFile, yFile].map((name) => ({ text: readFileSync(name, 'utf8').trim() }));
  const problem = { x, y, constraints };
  // With a request id, a repeated call finds the job of the first.
  const submitted = await unary('submit', { problem, requestId: randomUUID() });
  const job = await retrying(() => follow(submitted.job.id));
  if (job.state !== 'JOB_STATE_SUCCEEDED') throw new Error(job.failure?.message ?? 'The job was cancelled.');
  const result = await fetchResult(job.id);
  if (!result.feasible) throw new Error(`No such subsequence. ${result.infeasibleReason}`);
  console.log(`${result.length} ${result.lcs.text}`);
}

try {
  await main(...process.argv.slice(2));
} catch (error) {
  console.error(error.details ? `${grpc.status[error.code]}: ${error.details}` : error.message);
  process.exitCode = 1;
} finally {
  client.close();
}
