@import tribopt.studies.report.page.Block
@param Block block
<div class="${block.isWide() ? "block wide" : "block"}">
@if(block instanceof Block.Paragraph paragraph)
    <p>${paragraph.text()}</p>
@elseif(block instanceof Block.Notice notice)
    <div class="notice" data-tone="${notice.tone()}">
    <h3>${notice.heading()}</h3>
    @for(String line : notice.lines())
        <p>${line}</p>
    @endfor
    </div>
@elseif(block instanceof Block.Cards cards)
    <dl class="cards">
    @for(Block.Card card : cards.cards())
        <div data-tone="${card.tone()}">
        <dt>${card.label()}</dt>
        <dd class="value">${card.value()} <span>${card.unit()}</span></dd>
        <dd class="remark">${card.remark()}</dd>
        </div>
    @endfor
    </dl>
@elseif(block instanceof Block.Table table)
    @template.table(table)
@elseif(block instanceof Block.Listing listing)
    <h3>${listing.title()}</h3>
    <div class="listing" tabindex="0"><pre>${listing.text()}</pre></div>
@elseif(block instanceof Block.Figure figure)
    <figure>
    @if(!figure.title().isEmpty())
        <h3>${figure.title()}</h3>
    @endif
    <div data-figure="${figure.data().toString()}"></div>
    @if(!figure.caption().isEmpty())
        <figcaption>${figure.caption()}</figcaption>
    @endif
    </figure>
@elseif(block instanceof Block.Row row)
    <div class="row">
    @for(Block inner : row.blocks())
        @template.block(inner)
    @endfor
    </div>
@elseif(block instanceof Block.Columns columns)
    <div class="columns">
    @for(Block inner : columns.blocks())
        @template.block(inner)
    @endfor
    </div>
@elseif(block instanceof Block.Stack stack)
    @for(Block inner : stack.blocks())
        @template.block(inner)
    @endfor
@endif
</div>
