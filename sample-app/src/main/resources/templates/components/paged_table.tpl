{* One page of rows. $columns has the headings, by the properties that they sort by. *}
{params org.springframework.data.domain.Page<?> $page, array $columns, ...$attrs}
{slots default($row), empty}
{if $page.content}
  <table {attrs class='data' $attrs}>
    <thead>
      <tr>
        {foreach $columns as $property => $heading}
          {$sort = sort_link($page, $property)}
          <th {attrs scope='col' aria-sort=$sort.direction}><a href="{$sort.url}">{$heading}</a></th>
        {/foreach}
      </tr>
    </thead>
    <tbody>
      {foreach $page.content as $row}
        <tr>{yield default($row)}</tr>
      {/foreach}
    </tbody>
  </table>
{else}
  {yield empty}
{/if}
{page_links $page class='pager' aria-label='Pages'|trans previous='Previous'|trans next='Next'|trans}
