// Sends the lecturer's requests to the rooms' addresses, and puts their failures in words.

const MILLISECONDS_FOR_AN_ANSWER = 30_000;
const MILLISECONDS_BEFORE_RETRYING = 700;
const NO_ROUTES =
  "This host does not pass on the addresses that a class needs. Start fairviz with “make run” or “fairviz” on a machine that the phones can reach.";

/** An answer that says no, with a sentence for the lecturer. */
export class Refusal extends Error {
  /** The HTTP status, or 0 if the answer was the host's and not the room's. */
  readonly status: number;

  constructor(problem: string, status: number) {
    super(problem);
    this.status = status;
  }

  /** Says whether asking again is of no use. */
  get isFinal() {
    return ![0, 404, 408, 429].includes(this.status);
  }
}

export const problemOf = (error: unknown) =>
  error instanceof Refusal ? error.message : "The server did not answer. Try again.";

export const pause = () =>
  new Promise((resolve) => setTimeout(resolve, MILLISECONDS_BEFORE_RETRYING));

export async function request(
  method: string,
  url: string,
  secret: string,
  { body, signal }: { body?: unknown; signal?: AbortSignal } = {},
) {
  const response = await fetch(url, {
    method,
    signal: signal ?? AbortSignal.timeout(MILLISECONDS_FOR_AN_ANSWER),
    headers: { authorization: `Bearer ${secret}`, "content-type": "application/json" },
    body: body === undefined ? undefined : JSON.stringify(body),
  });
  // A proxy answers for a server that is restarting.
  if (response.status >= 500) throw new Error("The server is away.");
  if (!response.headers.has("x-fairviz")) throw new Refusal(NO_ROUTES, 0);
  if (response.ok) return response;
  throw new Refusal((await response.json()).problem, response.status);
}
