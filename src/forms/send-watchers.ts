type SendWatcher = (fingerprint: string) => (gotThrough: boolean) => void;

/** Told of a form's data when it is sent, and then of the outcome. */
export const sendWatchers = /* @__PURE__ */ new WeakMap<HTMLFormElement, SendWatcher>();
