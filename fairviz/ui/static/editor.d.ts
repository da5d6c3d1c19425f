import type { Library } from "./saved/library.js";
import type { Store } from "./scene/store.js";

export class Editor {
  constructor(store: Store, library: Library);
  root: HTMLElement;
  receive(data: object): Promise<void>;
}
