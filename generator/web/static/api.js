// Asking the server.

import { sentences } from "./words.js";

const GONE = { message: "abutgen is not answering", remedy: "Run `abutgen serve` again; your work until now is still on this page" };

const nameOf = (file) => (file ? `${file.split(/[\\/]/).pop()}: ` : "");

export class Refusal extends Error {
  constructor(errors) {
    super(errors.map(({ file, message, remedy }) => `${nameOf(file)}${sentences(message, remedy)}`).join(" "));
    this.errors = errors;
  }
}

async function answer(address, body, signal) {
  const type = body instanceof Blob ? "application/octet-stream" : "application/json";
  const sent = { method: "POST", headers: { "Content-Type": type }, body: body instanceof Blob ? body : JSON.stringify(body) };
  const found = await fetch(address, { ...(body && sent), signal }).catch(() => null);
  if (found?.ok) return found;
  const said = await found?.json().catch(() => null);
  throw new Refusal(said?.errors ?? [found ? { message: `abutgen could not do that (${found.status})` } : GONE]);
}

export const call = async (name, body) => (await answer(`/api/${name}`, body)).json();

/** Each event of a long job, as it comes. It ends with `done`, `errors` or `superseded`, unless it is aborted. */
export async function* events(name, body, signal) {
  try {
    const reader = (await answer(`/api/${name}`, body, signal)).body.pipeThrough(new TextDecoderStream()).getReader();
    for (let rest = "", piece; !(piece = await reader.read()).done; ) {
      const lines = (rest + piece.value).split("\n");
      rest = lines.pop();
      for (const event of lines.map((line) => JSON.parse(line))) {
        if (signal.aborted) return;
        yield event;
        if (["done", "errors", "superseded"].includes(event.kind)) return;
      }
    }
    throw new Refusal([GONE]);
  } catch (error) {
    if (!signal.aborted) yield { kind: "errors", errors: error.errors ?? [GONE] };
  }
}
