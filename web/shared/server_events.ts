// Reads server-sent events from a response. EventSource cannot send an authorization header.

/** Yields each event's JSON as it comes. `onData` hears all that arrives, heartbeats included. */
export async function* serverEvents(body: ReadableStream<Uint8Array>, onData: () => void) {
  const [reader, decoder] = [body.getReader(), new TextDecoder()];
  let unfinished = "";
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    onData();
    const events = (unfinished + decoder.decode(part.value, { stream: true })).split("\n\n");
    unfinished = events.pop() ?? "";
    for (const event of events) if (event.startsWith("data:")) yield JSON.parse(event.slice(5));
  }
}
