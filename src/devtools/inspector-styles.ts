import { css, type CSSResult } from 'lit';

// A call, because only a call can be marked pure: a bundle that does not mount the inspector then drops this.
export const inspectorStyles: CSSResult = /* @__PURE__ */ (() => css`
  :host { all: initial; position: fixed; right: 12px; bottom: 12px; z-index: 2147483646; color-scheme: dark; pointer-events: none; }
  :host([hidden]) { display: none; }
  @media print { :host { display: none; } }
  * { box-sizing: border-box; }
  :focus-visible { outline: 2px solid #7dd3fc; outline-offset: -2px; }

  aside { display: flex; flex-direction: column-reverse; align-items: end; gap: 8px; color: #e2e8f0; font: 13px/1.45 system-ui, sans-serif; }
  button, .panel { max-width: calc(100vw - 24px); border: 1px solid #334155; background: #0f172a; box-shadow: 0 8px 24px #0004; pointer-events: auto; }
  button { padding: 7px 14px; border-radius: 18px; color: inherit; font: inherit; cursor: pointer; }
  .panel { width: 480px; max-height: calc(100dvh - 68px); overflow: auto; overscroll-behavior: contain; border-radius: 12px; overflow-wrap: anywhere; }

  details, .panel > p { padding: 8px 14px; }
  details + details { border-top: 1px solid #334155; }
  summary { padding-block: 3px; font-weight: 600; cursor: pointer; }
  p, dl, ul { margin: 4px 0; }
  dd { margin: 0; }
  code, dl, td, li, input, select { font: 12px/1.5 ui-monospace, monospace; }
  code { color: #7dd3fc; }
  .empty, dt, th, li, del { color: #a3b1c6; }

  dl { display: flex; flex-wrap: wrap; gap: 4px; }
  dl div { display: flex; gap: 6px; padding: 1px 7px; border-radius: 5px; background: #1e293b; }

  .trial { display: flex; gap: 6px; margin-block: 4px; }
  input, select { padding: 5px 8px; border: 1px solid #64748b; border-radius: 6px; background: #020617; color: inherit; }
  input { flex: 1; min-width: 0; }
  .refusal { padding-left: 8px; border-left: 2px solid #fca5a5; }

  table { width: 100%; border-collapse: collapse; }
  th, td { padding: 2px 0; text-align: left; vertical-align: top; }
  th { font-size: 12px; font-weight: 400; }
  td { border-top: 1px solid #1e293b; }
  :is(th, td):not(:first-child) { width: 0; padding-left: 14px; text-align: right; white-space: nowrap; }
  .done, .fresh { color: #86efac; }
  .failed { color: #fca5a5; }
  .blocked, .superseded, .old, .invalidated { color: #fcd34d; }

  ul { padding: 0; list-style: none; }
  ul ul { margin: 0 0 0 8px; padding-left: 6px; border-left: 1px solid #334155; }
  li em { color: #fcd34d; }
  li div { padding: 1px 4px; border-radius: 4px; }
  [aria-current='true'] { background: #164e63; color: #fff; }
`)();
