// Holds all that the front end knows of Streamlit's page: its selectors, attributes and habits.
// Other folders import only this file, which does nothing when it is loaded. Each workaround gives
// its reason, and tests/ui/test_streamlit_workarounds.py fails once a reason no longer holds.

export { type Mounting, onRemoval } from "./component.ts";
export { copyTheme, headerHeight, setTheme, streamlitButton } from "./elements.ts";
export { uploadNote } from "./framed_upload.ts";
export {
  filterHistoryEntries,
  finishLeaving,
  followAddress,
  isLeaving,
  watchPageLinks,
} from "./navigation.ts";
export { appBase, fetchScript, outerBase } from "./scripts.ts";
export { onReconnecting, whenIdle } from "./status.ts";
