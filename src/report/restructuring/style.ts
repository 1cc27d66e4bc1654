/** The styles of the restructuring report. Its colours are those of the audit's page. */
export const STYLE = `
:root {
  color-scheme: light dark;
  --page: light-dark(#f4f5f8, #0f131a); --card: light-dark(#fff, #181e28); --sunken: light-dark(#f6f7fa, #131820);
  --rule: light-dark(#dfe3ea, #2b3442); --ink: light-dark(#19212e, #e6eaf1); --soft: light-dark(#566174, #9faabc);
  --link: light-dark(#1f56c3, #86b1ff); --green: light-dark(#15754a, #56cc92); --red: light-dark(#bb2d3b, #ff8a92);
}
body { margin: 0; background: var(--page); color: var(--ink); font: 15px/1.5 system-ui, sans-serif; }
main { max-width: 82rem; margin: 0 auto; padding: 1.5rem; }
h1, h2 { margin: 0 0 .5rem; }
h3 { margin: 1.25rem 0 .25rem; font-size: 1rem; }
a { color: var(--link); }
section, .figures > div { background: var(--card); border: 1px solid var(--rule); border-radius: 8px; padding: 1rem 1.25rem; }
section { margin-top: 1rem; overflow-x: auto; }
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(12rem, 1fr)); gap: 1rem; margin: 1rem 0; }
.figures dt, .soft, th { color: var(--soft); }
.figures dd { margin: 0; font-size: 1.5rem; font-weight: 600; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: .35rem .75rem; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top; }
.number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; }
tfoot td { font-weight: 600; border-bottom: 0; }
.good { color: var(--green); }
.bad, mark { color: var(--red); font-weight: 600; background: none; }
summary { margin-top: 1rem; cursor: pointer; font-weight: 600; }
.pair { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: .5rem; margin-top: .5rem; }
pre, code { font: 12.5px/1.45 ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace; }
pre { margin: 0; padding: .5rem; overflow-x: auto; background: var(--sunken); border: 1px solid var(--rule); border-radius: 6px; }
pre i { color: var(--soft); font-style: normal; user-select: none; }
@media (max-width: 50rem) { .pair { grid-template-columns: minmax(0, 1fr); } }
`;
