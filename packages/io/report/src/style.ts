/**
 * Plots are drawn for a phone. A wider page enlarges them, and shrinks their text in return, so that
 * one drawing serves both. A table that scrolls has a shadow on its right edge until its end covers it.
 */
export const STYLE = `
*{box-sizing:border-box}
html{color-scheme:only light;-webkit-text-size-adjust:100%;print-color-adjust:exact}
body{max-width:780px;margin:0 auto;padding:24px 16px 48px;color:#1c2430;background:#fff;font:16px/1.5 system-ui,sans-serif;overflow-wrap:anywhere}
h1{margin:0 0 8px;font-size:1.6rem;line-height:1.25}
h2{margin:32px 0 8px;padding-top:16px;border-top:1px solid #d5dae1;font-size:1.2rem}
h3{margin:0;font-size:1rem}
p{margin:8px 0}
small,figcaption,dt{color:#4d5866;font-size:.875rem}
small{display:block}
.values{display:flex;flex-wrap:wrap;gap:0 16px}
.headline{font-size:1.1rem;font-weight:600}
.notice{margin:16px 0;padding:12px 16px;border:2px solid #a84300;border-radius:6px;background:#fff4ea}
.notice h2{margin:0;padding:0;border:0}
.name{display:inline-block;width:max-content;max-width:28vw;white-space:normal;vertical-align:top}
.names{columns:10em;margin:4px 0 20px;padding:0;list-style:none;font-size:.9375rem}
.names li{padding-left:1em;text-indent:-1em;break-inside:avoid}
.promises{margin:0;padding:0;list-style:none}
.promises li{display:grid;grid-template-columns:5.2em minmax(0,1fr);gap:10px;align-items:start;margin:8px 0}
.promises b{border-radius:4px;font-size:.875rem;line-height:24px;text-align:center;white-space:nowrap}
.holds b{color:#05543e;background:#dcf3ea}
.unproven b{color:#4a3b00;background:#fbefc4}
.fails b{color:#fff;background:#a84300}
figure{margin:16px 0}
figcaption{margin-top:8px}
.plot{display:block;width:100%;max-width:420px;height:auto;overflow:visible;font-size:12px}
.plot text{white-space:pre}
.key{display:flex;flex-wrap:wrap;gap:0 16px;margin:4px 0;font-size:.875rem}
.symbol{margin-right:4px;vertical-align:-2px}
.panels{display:grid;grid-template-columns:repeat(auto-fill,minmax(min(320px,100%),1fr));gap:20px 28px;margin:12px 0}
table{width:100%;margin:16px 0 8px;border-collapse:collapse;font-size:.9375rem;font-variant-numeric:tabular-nums}
th,td{padding:5px 14px 5px 0;border-bottom:1px solid #e4e8ed;text-align:left;vertical-align:top}
th,td:not(:last-child){white-space:nowrap}
td:last-child{width:100%;padding-right:0}
.figures th,.figures td{width:auto;padding:5px 0 5px 10px;text-align:right;white-space:nowrap}
.figures th{white-space:normal;vertical-align:bottom;overflow-wrap:normal}
.figures tr>:first-child{padding-left:0;text-align:left;white-space:normal}
.scrolls{overflow-x:auto;background:linear-gradient(#fff,#fff) right/24px 100% no-repeat local,linear-gradient(to left,#4d586699,#fff0) right/24px 100% no-repeat}
.scrolls .figures tr>:first-child{width:auto;white-space:nowrap}
.tiles{display:grid;grid-template-columns:repeat(auto-fit,minmax(100px,1fr));gap:8px;margin:12px 0}
.tiles div{padding:8px 10px;border-radius:6px;background:#eef3f7}
.tiles strong{display:block;font-size:1.3rem;line-height:1.3}
.periods{display:grid;grid-template-columns:repeat(auto-fill,minmax(130px,1fr));gap:16px;margin:12px 0}
.periods>div{break-inside:avoid}
table+h3{margin-top:16px}
.bar{width:96px;height:6px;background:#e4e8ed}
.bar div{height:6px;background:#0072b2}
dl{display:grid;grid-template-columns:6.5em minmax(0,1fr);gap:4px 12px;font-size:.875rem}
dd{margin:0}
@media (max-width:480px){.tiles strong{font-size:1.05rem}.figures{font-size:.8125rem}.figures small{font-size:inherit}.figures tr>:first-child{width:36%}}
@media (min-width:640px){figure>.plot{max-width:600px;font-size:8.5px}}
@media print{
body{max-width:none;padding:0;font-size:11pt}
figure>.plot{max-width:480px;font-size:9.5px}
figure:not(:has(.panels,.periods)),.panels>div,tr,li,.notice{break-inside:avoid}
h2,h3,.headline{break-after:avoid}
}
`;
