package io.github.robustness.internal.feature.developer;

/** The page's style sheet. It is inline, since the page loads nothing. */
final class PageStyle {

    static final String CSS = """
            :root{--page:#f5f4f1;--card:#fff;--well:#faf9f7;--ink:#1d2025;--soft:#5a606b;--line:#dedcd6;
            --mark:#b23c17;--glow:#fde8df;--keyword:#7b3fb0;--string:#1b6e45;
            --mono:ui-monospace,"SF Mono",Menlo,Consolas,"DejaVu Sans Mono",monospace}
            @media (prefers-color-scheme:dark){:root{--page:#15171b;--card:#1f2228;--well:#191b20;--ink:#ecedef;
            --soft:#a3a9b4;--line:#343943;--mark:#ff9d7a;--glow:#42271f;--keyword:#c9a5f2;--string:#8fd6ab}}
            *{box-sizing:border-box}
            body{margin:0;border-top:4px solid var(--mark);background:var(--page);color:var(--ink);
            font:.9375rem/1.5 system-ui,sans-serif;overflow-wrap:anywhere}
            header,main,footer{max-width:84rem;margin:0 auto;padding:0 clamp(.75rem,3vw,2rem)}
            header{padding-top:1.5rem;padding-bottom:1.25rem}
            footer{padding-top:.5rem;padding-bottom:2rem;color:var(--soft);font-size:.8125rem}
            main{display:grid;grid-template-columns:minmax(0,1fr) 26rem;gap:0 1rem;align-items:start}
            @media (max-width:64rem){main{grid-template-columns:minmax(0,1fr)}}
            h1,h2,h3,p,pre,ol,dl,dd{margin:0}
            code,pre,dl,.frame summary,.frame>p,.folded ol{font-family:var(--mono);font-size:.8125rem}
            small,.soft{color:var(--soft);font-weight:400}
            .asked{margin-bottom:.9rem}.asked code{font-size:.875rem}
            .status{margin-right:.5rem;padding:.15rem .55rem;border-radius:.35rem;background:var(--glow);
            color:var(--mark);font-weight:700}
            h1{font-size:clamp(1.35rem,5vw,2rem);line-height:1.2}
            h1 small{display:block;font:.8125rem/1.6 var(--mono)}
            .message{max-height:18rem;overflow:auto;white-space:pre-wrap}
            header .message{margin-top:.4rem;font-size:clamp(1rem,3vw,1.2rem)}
            .root{margin-top:.6rem;display:-webkit-box;-webkit-box-orient:vertical;-webkit-line-clamp:3;overflow:hidden}
            section{margin-bottom:1rem;background:var(--card);border:1px solid var(--line);border-radius:.6rem;
            overflow:hidden}
            h2{padding:.65rem 1rem;font-size:.9375rem}
            h3{padding:.6rem 1rem .2rem;border-top:1px solid var(--line);color:var(--soft);font-size:.75rem;
            letter-spacing:.05em;text-transform:uppercase}
            section>p{padding:0 1rem .7rem}
            .frame,.folded{border-top:1px solid var(--line)}
            summary,.frame>p{padding:.5rem 1rem}summary{cursor:pointer}summary:hover{background:var(--well)}
            summary::marker{color:var(--soft)}
            .place{float:right;margin-left:1rem;color:var(--mark)}
            @media (max-width:40rem){.place{float:none;display:block;margin:0}}
            .folded{color:var(--soft);font-size:.8125rem}.folded summary{padding-block:.3rem}
            p.folded{padding:.3rem 1rem}
            .folded ol{padding:0 1rem .6rem 2rem;list-style:none;font-size:.75rem}
            pre{white-space:pre-wrap;background:var(--well);border-top:1px solid var(--line);line-height:1.65;tab-size:4}
            .source{padding:.4rem 0}
            .line{display:block;position:relative;padding:0 1rem 0 7.4rem;text-indent:-3.5rem;color:inherit}
            .line::before{content:attr(data-line);position:absolute;left:0;width:3rem;text-indent:0;
            color:var(--soft);text-align:right}
            mark.line{background:var(--glow);box-shadow:inset 3px 0 var(--mark)}
            mark.line::before{color:var(--mark);font-weight:700}
            @media (max-width:40rem){.source code{font-size:.75rem}.line{padding:0 .5rem 0 4rem;text-indent:-1rem}
            .line::before{width:2.4rem}}
            .keyword{color:var(--keyword)}.string{color:var(--string)}.comment{color:var(--soft);font-style:italic}
            .rule{padding:.7rem 1rem;font-size:.75rem;user-select:all}
            dl{display:grid;grid-template-columns:8.5rem minmax(0,1fr);gap:.25rem .75rem;padding:.1rem 1rem .75rem;
            font-size:.75rem}
            dt{color:var(--soft)}
            .shields{padding:0 1rem .75rem 2.2rem}
            """;

    private PageStyle() {}
}
