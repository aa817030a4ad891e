@import tribopt.studies.report.page.Block
@import tribopt.studies.report.page.Page
@param Page page
@param String style
@param String library
@param String script
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.title()}</title>
<link rel="icon" href="data:,">
<style>$unsafe{style}</style>
</head>
<body>
<main>
<header>
<p class="facts">tribopt · ${String.join(" · ", page.facts())}</p>
<h1>${page.title()}</h1>
<p class="answer">${page.answer()}</p>
</header>
<noscript><p class="notice">The drawings on this page need JavaScript.</p></noscript>
@for(Page.Section section : page.sections())
    <section id="${section.id()}">
    @if(!section.heading().isEmpty())
        <h2>${section.heading()}</h2>
    @endif
    <div class="blocks">
    @for(Block block : section.blocks())
        @template.block(block)
    @endfor
    </div>
    </section>
@endfor
</main>
<script>$unsafe{library}</script>
<script>
(() => {
"use strict";
$unsafe{script}
drawFigures();
})();
</script>
</body>
</html>
