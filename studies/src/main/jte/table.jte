@import java.util.List
@import tribopt.studies.report.page.Block
@import tribopt.studies.report.page.Cell
@param Block.Table table
@if(!table.title().isEmpty())
    <h3>${table.title()}</h3>
@endif
<div class="scroll">
<table>
@if(!table.headings().isEmpty())
    <thead><tr>
    @for(Cell heading : table.headings())
        <th scope="col" class="${heading.style()}">${heading.text()}</th>
    @endfor
    </tr></thead>
@endif
<tbody>
@for(List<Cell> row : table.rows())
    <tr>
    @for(Cell cell : row)
        <td class="${cell.style()}">${cell.text()}@if(!cell.detail().isEmpty())<small>${cell.detail()}</small>@endif</td>
    @endfor
    </tr>
@endfor
</tbody>
</table>
</div>
@if(!table.caption().isEmpty())
    <p class="caption">${table.caption()}</p>
@endif
