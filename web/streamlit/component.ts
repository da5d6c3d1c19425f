// Describes how Streamlit mounts a component, and tells when it has really been removed.

/** Holds what Streamlit hands a component in each run of the page. */
export interface Mounting {
  data: { kind: string; scripts: Record<string, string>; data: unknown };
  parentElement: HTMLElement;
  setStateValue(name: string, value: unknown): void;
  setTriggerValue(name: string, value: unknown): void;
}

/**
 * Makes the clean-up function that a component returns. Streamlit also calls it for a mounting that
 * a newer one overtook, so `cleanUp` runs only if the element has left the page.
 */
export const onRemoval = (element: HTMLElement, cleanUp: () => void) => () =>
  setTimeout(() => element.isConnected || cleanUp());
