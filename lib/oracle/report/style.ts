export const STYLE = `
:root { color-scheme: light dark; --line: #8884; --bad: light-dark(#b3261e, #ff8a80);
  --good: light-dark(#1b6e2d, #7ddc8e); --dim: light-dark(#5f6368, #a8adb3); }
body { font: 15px/1.45 system-ui, sans-serif; margin: 2rem auto; max-width: 84rem; padding: 0 1rem;
  overflow-wrap: anywhere; }
h1 { font-size: 1.5rem; margin-bottom: 0; }
h3 { font: 600 1rem ui-monospace, monospace; margin: 0; }
p { margin: .35rem 0; }
a { color: inherit; }
summary { cursor: pointer; margin: .75rem 0; }
table { border-collapse: collapse; width: 100%; }
th, td { border-bottom: 1px solid var(--line); padding: .25rem .6rem; text-align: left;
  vertical-align: top; }
thead th, .count { white-space: nowrap; }
tbody th { font: 13px/1.7 ui-monospace, monospace; min-width: 16em; }
.count { text-align: right; font-variant-numeric: tabular-nums; }
#areas { width: auto; }
#causes li { margin: .35rem 0; }
label { cursor: pointer; }
.scroll { overflow-x: auto; }
.match { color: var(--good); }
.differs, .crashed, .timed-out { color: var(--bad); }
.unsupported, .rule, figcaption, li::marker { color: var(--dim); }
.message { white-space: pre-wrap; }
article { border-top: 1px solid var(--line); padding: 1rem 0; }
.sides, .pictures { display: flex; flex-wrap: wrap; gap: .75rem 1rem; align-items: start; }
.sides { margin-top: .75rem; }
.program { flex: 1 1 24rem; min-width: 0; }
figure { margin: 0; }
img { display: block; max-width: 100%; height: auto; image-rendering: pixelated;
  outline: 1px solid var(--line); }
ol, pre { font: 13px/1.5 ui-monospace, monospace; margin: 0; white-space: pre-wrap; }
h4 { margin: .6rem 0 0; }
mark { background: #f443; color: inherit; }
`;
